import { parse } from 'graphql';
import { assignPlan } from '../../subgraphs/billing/plans/plans.js';
import { apiSchema } from '../../test/support/api-schema.js';
import { memberOf, usePlatform } from '../../test/support/platform.js';
import { Relay } from './relay.js';

const atelier = usePlatform();

/** A relay whose one field has the given rule, over a job that never changes. */
function relayWith(access) {
  const federation = { execute: async () => ({ data: { jobUpdated: { progress: 1 } } }) };
  const rule = { kind: 'live', topic: 'job:{id}', query: 'job', access };
  const relay = new Relay(atelier.platform, federation, new Map([['jobUpdated', rule]]));
  const document = parse('subscription { jobUpdated(id: "a") { progress } }');
  return (principal) =>
    relay.subscribe({ principal, requestId: 'r' }, { schema: apiSchema, document });
}

test('a subscription needs its feature when it starts, and for as long as it runs', async () => {
  const tenantId = await atelier.newAccount();
  const subscribe = relayWith({ role: 'MEMBER', feature: 'analytics' });
  const extensions = { code: 'ENTITLEMENT_REQUIRED', feature: 'analytics', plans: ['pro'] };
  expect(await subscribe(memberOf(tenantId))).toMatchObject({ errors: [{ extensions }] });

  await assignPlan(atelier.ctx, { tenantId, plan: 'pro' });
  const results = await subscribe(memberOf(tenantId));
  expect((await results.next()).value).toEqual({ data: { jobUpdated: { progress: 1 } } });

  await assignPlan(atelier.ctx, { tenantId, plan: 'free' });
  atelier.ctx.pubsub.announce(atelier.ctx, 'job:a');
  expect((await results.next()).value).toMatchObject({ errors: [{ extensions }] });
  expect((await results.next()).done).toBe(true);
});

test('subscribing counts against its rate', async () => {
  const member = memberOf(await atelier.newAccount());
  const subscribe = relayWith({ role: 'MEMBER', rateLimit: 'styleRequestsPerMinute' });
  for (let count = 0; count < 5; count++) await (await subscribe(member)).return();
  expect(await subscribe(member)).toMatchObject({
    errors: [{ extensions: { code: 'RATE_LIMITED', maximum: 5 } }],
  });
});
