import { ANONYMOUS, OPERATOR } from '../../../platform/access/principal.js';
import { query, sql } from '../../../platform/database/sql.js';
import { publish } from '../../../platform/events/events.js';
import { useHttpServer, withStatus } from '../../../test/support/http-server.js';
import { memberOf, usePlatform } from '../../../test/support/platform.js';
import { PASSWORD } from '../../../test/support/tenants.js';
import { tenantExported } from '../events.js';
import { registerTenant } from '../tenants/tenants.js';
import { createEndpoint } from './endpoints.js';
import { finishDeliveries, webhookDelivery } from './sender.js';
import { WebhookDelivery } from './webhook.entities.js';

const atelier = usePlatform({ ATELIER_REGISTRATION: 'closed' });
const receiver = useHttpServer((_, response) => withStatus(response, 503, {}));
const registration = { name: 'Us', email: 'us@example.com', password: PASSWORD };

test('with registration closed, only the operator makes tenants', async () => {
  await expect(registerTenant(atelier.as(ANONYMOUS), registration)).rejects.toMatchObject({
    code: 'REGISTRATION_CLOSED',
  });
});

test('a delivery is tried for over a day, and then fails', async () => {
  const { ctx } = atelier;
  const { tenant } = await registerTenant(atelier.as(OPERATOR), registration);
  await createEndpoint(atelier.as(memberOf(tenant.id)), { url: receiver.url });
  await atelier.inTransaction((tx) => publish(tx, tenantExported, tenant.id, {}));
  const read = () => ctx.db.findOneByOrFail(WebhookDelivery, { tenantId: tenant.id });

  let waited = 0;
  while ((await read()).status === 'PENDING') {
    const [{ seconds }] = await query(
      ctx,
      sql`SELECT extract(epoch FROM run_at - now())::float AS seconds FROM graphile_worker.jobs WHERE key LIKE 'webhook%'`,
    );
    waited += seconds;
    await webhookDelivery.run(ctx, { id: (await read()).id });
    await finishDeliveries();
  }
  expect([(await read()).status, receiver.requests.length]).toEqual(['FAILED', 9]);
  expect(waited).toBeGreaterThan(86_400);
});
