import { defineMigration } from '../database/migrations.js';

export const createPlatformTables = defineMigration(
  'platform',
  1,
  `
  CREATE TABLE platform.idempotency_keys (
    tenant_id uuid NOT NULL,
    caller text NOT NULL,
    key text NOT NULL,
    fingerprint text NOT NULL,
    result jsonb,
    created_at timestamptz NOT NULL,
    PRIMARY KEY (tenant_id, caller, key)
  );

  -- The shape that rate-limiter-flexible expects. Counters need not survive a crash.
  CREATE UNLOGGED TABLE platform.rate_limits (
    key varchar(255) PRIMARY KEY,
    points integer NOT NULL DEFAULT 0,
    expire bigint
  );

  CREATE TABLE platform.queue_workers (
    pool_id text PRIMARY KEY,
    seen_at timestamptz NOT NULL
  );
  `,
);
