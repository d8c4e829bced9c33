import { runOnce } from 'graphile-worker';
import { OPERATOR } from '../../platform/access/principal.js';
import { query, sql } from '../../platform/database/sql.js';
import { createExecutor } from '../../platform/graphql/executor.js';
import { newId } from '../../platform/ids.js';
import { queueLogger } from '../../platform/queue/queue-logger.js';
import { toTaskList } from '../../platform/queue/worker.js';
import { spendCredits } from '../../subgraphs/billing/credits/holds.js';
import { billing } from '../../subgraphs/billing/index.js';
import { providerNamed } from '../../subgraphs/billing/providers/registry.js';
import { receiveWebhook } from '../../subgraphs/billing/sync/inbox.js';
import { registerTenant } from '../../subgraphs/tenants/tenants/tenants.js';
import { createEndpoint } from '../../subgraphs/tenants/webhooks/endpoints.js';
import { Client } from './client.js';
import { memberOf, usePlatform } from './platform.js';
import { balanceOf, newEmail, PASSWORD } from './tenants.js';

const monthly = (amount, more = []) => [{ currency: 'USD', amount, interval: 'month' }, ...more];

/** Beside Free and Pro, whose 3,000 credits cost 29.00 a month or 290.00 a year. */
export const TEST_PLANS = {
  max: {
    name: 'Max',
    prices: monthly(60, [
      { currency: 'JPY', amount: 9000, interval: 'month' },
      { currency: 'KWD', amount: '18.500', interval: 'month' },
    ]),
    monthlyCredits: { general: 6000, video: 3000 },
    features: ['upscale', 'video'],
    limits: { apiKeys: 100 },
    graceDays: 7,
  },
  tried: {
    name: 'Tried',
    prices: monthly(10),
    monthlyCredits: 1000,
    trialDays: 14,
    trialCredits: 100,
    trialNeedsCard: false,
    waitDays: 30,
  },
  team: {
    name: 'Team',
    prices: monthly(5, [
      { currency: 'USD', amount: 0.02, interval: 'month', meter: 'rendersPerMonth' },
    ]),
    perSeat: true,
    limits: { seats: { min: 2, max: 10 }, rendersPerMonth: 100 },
  },
};

export async function addTestPlans(operator) {
  for (const [key, definition] of Object.entries(TEST_PLANS))
    await operator.succeed('planCreate', { key, definition });
}

/** The part of an input that names a plan and one of its prices. */
export async function planAt(client, plan, { interval = 'MONTH', currency = 'USD' } = {}) {
  const { plans } = await client.query(
    '{ plans { key prices { id interval meter money { currency } } } }',
  );
  const { prices } = plans.find(({ key }) => key === plan);
  return {
    plan,
    priceId: prices.find(
      (price) => price.interval === interval && price.money.currency === currency && !price.meter,
    ).id,
  };
}

export async function checkOut(client, input) {
  return (
    await client.succeed(
      'checkoutCreate',
      input,
      'order { id status url clientSecret total { amount } }',
    )
  ).order;
}

export async function subscriptionOf(client, selection = 'id status') {
  return (await client.query(`{ planSubscriptions { nodes { ${selection} } } }`)).planSubscriptions
    .nodes[0];
}

export async function invoicesOf(client, selection = 'id status total { amount }') {
  return (await client.query(`{ invoices(first: 100) { nodes { ${selection} } } }`)).invoices.nodes;
}

export const creditsOf = async (client) => (await balanceOf(client)).available;
export const featuresOf = async (client) =>
  (await client.query('{ entitlements { features } }')).entitlements.features;

/** The billing subgraph in the test's own process, on a manual clock, with the test plans in its catalog. */
export function useBilling(clock, env) {
  const atelier = usePlatform(
    async () => ({ ATELIER_RATE_LIMITS: 'off', ...(await env()) }),
    clock,
  );
  const execute = createExecutor(billing);
  const clientOf = (principal) =>
    Object.assign(new Client(undefined), {
      principal,
      request: async (query, variables) =>
        JSON.parse(JSON.stringify(await execute(atelier.as(principal), { query, variables }))),
    });
  const operator = clientOf(OPERATOR);

  /** Runs billing's queued tasks, as a worker would. */
  async function work() {
    const taskList = toTaskList(
      atelier.platform,
      billing.tasks.filter(({ schedule }) => !schedule),
    );
    await runOnce({
      pgPool: atelier.pool,
      taskList,
      concurrency: 4,
      noHandleSignals: true,
      logger: queueLogger(atelier.ctx.log),
    });
  }

  beforeAll(async () => {
    await addTestPlans(operator);
    await work();
  });

  return Object.assign(atelier, {
    operator,
    work,

    async newOwner() {
      const { tenant, user } = await registerTenant(atelier.as(OPERATOR), {
        name: 'Buyer',
        email: newEmail(),
        password: PASSWORD,
      });
      return Object.assign(clientOf(memberOf(tenant.id, { userId: user.id })), {
        tenantId: tenant.id,
      });
    },

    /** Gives webhooks to the inbox together, and lets the queue process them. */
    async deliver(name, webhooks) {
      const provider = await providerNamed(atelier.ctx, name);
      await Promise.all(
        webhooks.map(({ body, headers }) =>
          receiveWebhook(atelier.ctx, provider, Buffer.from(body), headers),
        ),
      );
      await work();
    },

    spend: ({ tenantId }, amount) =>
      atelier.inTransaction((tx) =>
        spendCredits(tx, { tenantId, amount, purposeId: newId(), description: 'Work' }),
      ),

    /** The names of the tenant's events that the audit log keeps, oldest first. */
    async auditOf({ tenantId }, pattern) {
      const entries = await query(
        atelier.ctx,
        sql`SELECT action FROM tenants.audit_entries WHERE tenant_id = ${tenantId} AND action ~ ${pattern} ORDER BY id`,
      );
      return entries.map(({ action }) => action);
    },

    /** Gives a function that lists the tenant's events of these types from now on, as a webhook would get them. */
    async listen(owner, eventTypes) {
      await createEndpoint(atelier.as(owner.principal), {
        url: 'http://127.0.0.1:1/never-called',
        eventTypes,
      });
      return async () =>
        (
          await query(
            atelier.ctx,
            sql`SELECT body FROM tenants.webhook_deliveries WHERE tenant_id = ${owner.tenantId} ORDER BY id`,
          )
        ).map(({ body }) => JSON.parse(body));
    },
  });
}
