import { openAtelier } from '../../cli/assembly.js';
import { createContext, systemContext } from '../../platform/context.js';
import { transaction } from '../../platform/database/transaction.js';
import { newId } from '../../platform/ids.js';
import { openAccount } from '../../subgraphs/billing/contract.js';
import { createDatabase, temporaryFolder } from './database.js';

/** A clock that moves only when it is told to. */
export class ManualClock {
  time = new Date('2030-01-15T12:00:00Z');

  now() {
    return new Date(this.time);
  }

  set(time) {
    this.time = new Date(time);
  }

  advance({ days = 0, seconds = 0 }) {
    this.set(this.time.getTime() + (days * 86_400 + seconds) * 1000);
  }
}

/**
 * All four subgraphs on a real database, inside the test's own process, with a manual clock and no
 * gateway or worker. For rules that depend on time, and for calling functions directly.
 */
export function usePlatform(env = {}, clock = new ManualClock()) {
  const atelier = {
    clock,
    platform: undefined,
    /** For `startWorker`. */
    pool: undefined,
    /** The system's context. */
    ctx: undefined,
    inTransaction: (work) => transaction(atelier.ctx, work),
    as: (principal) => createContext(atelier.platform, { principal, requestId: newId() }),
    /** Gives the id of a tenant that billing knows, with the default plan's credits. */
    async newAccount() {
      const tenantId = newId();
      await atelier.inTransaction((tx) => openAccount(tx, tenantId));
      return tenantId;
    },
  };

  let close;
  beforeAll(async () => {
    const environment = {
      DATABASE_URL: await createDatabase(),
      ATELIER_DATA_DIR: temporaryFolder(),
      ATELIER_LOG_LEVEL: process.env.TEST_LOG_LEVEL ?? 'silent',
      ATELIER_OUTBOUND_ALLOW: '127.0.0.1',
      ...(typeof env === 'function' ? await env() : env),
    };
    const opened = await openAtelier(environment, 'test', { clock });
    ({ platform: atelier.platform, pool: atelier.pool, close } = opened);
    atelier.ctx = systemContext(opened.platform);
  });
  afterAll(() => close?.());
  return atelier;
}

/** The principal of a signed-in member. */
export function memberOf(tenantId, { userId = newId(), role = 'OWNER' } = {}) {
  const scopes = ['tenant:read', 'tenant:write'];
  return {
    kind: 'member',
    tenantId,
    userId,
    role,
    scopes,
    credential: { type: 'session', id: newId() },
  };
}
