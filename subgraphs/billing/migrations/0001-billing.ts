import { defineMigration } from '../../../platform/database/migrations.js';

export const createBillingTables = defineMigration(
  'billing',
  1,
  `
  CREATE SCHEMA billing;

  CREATE TABLE billing.plans (
    id uuid PRIMARY KEY,
    key text NOT NULL UNIQUE,
    name text NOT NULL,
    description text NOT NULL,
    position integer NOT NULL,
    is_default boolean NOT NULL,
    monthly_credits integer NOT NULL CHECK (monthly_credits >= 0),
    features text[] NOT NULL,
    limits jsonb NOT NULL,
    created_at timestamptz NOT NULL
  );
  CREATE UNIQUE INDEX one_default_plan ON billing.plans (is_default) WHERE is_default;

  -- The subject is the tenant itself, or one of its resources.
  CREATE TABLE billing.plan_assignments (
    tenant_id uuid NOT NULL,
    subject_id uuid NOT NULL,
    plan_id uuid NOT NULL REFERENCES billing.plans,
    started_at timestamptz NOT NULL,
    renews_at timestamptz,
    PRIMARY KEY (tenant_id, subject_id)
  );

  CREATE TABLE billing.quota_usage (
    tenant_id uuid NOT NULL,
    subject_id uuid NOT NULL,
    key text NOT NULL,
    period text NOT NULL,
    used bigint NOT NULL CHECK (used >= 0),
    PRIMARY KEY (tenant_id, subject_id, key, period)
  );

  CREATE TABLE billing.wallets (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    user_id uuid,
    balance integer NOT NULL,
    held integer NOT NULL,
    due_at timestamptz,
    created_at timestamptz NOT NULL,
    UNIQUE NULLS NOT DISTINCT (tenant_id, user_id),
    CONSTRAINT never_overdrawn CHECK (held >= 0 AND balance >= held)
  );
  CREATE INDEX wallets_due ON billing.wallets (due_at);

  CREATE TABLE billing.lots (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    wallet_id uuid NOT NULL REFERENCES billing.wallets,
    type text NOT NULL,
    source text NOT NULL,
    amount integer NOT NULL CHECK (amount > 0),
    remaining integer NOT NULL CHECK (remaining BETWEEN 0 AND amount),
    expires_at timestamptz,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX lots_of_wallet ON billing.lots (tenant_id, wallet_id, expires_at);

  CREATE TABLE billing.holds (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    wallet_id uuid NOT NULL REFERENCES billing.wallets,
    purpose_id uuid NOT NULL,
    description text NOT NULL,
    amount integer NOT NULL CHECK (amount >= 0),
    status text NOT NULL CHECK (status IN ('HELD', 'CAPTURED', 'RELEASED')),
    settled_at timestamptz CHECK ((settled_at IS NULL) = (status = 'HELD')),
    created_at timestamptz NOT NULL
  );
  CREATE UNIQUE INDEX paid_for_once ON billing.holds (tenant_id, purpose_id)
    WHERE status <> 'RELEASED';

  CREATE TABLE billing.hold_parts (
    tenant_id uuid NOT NULL,
    hold_id uuid NOT NULL REFERENCES billing.holds,
    lot_id uuid NOT NULL REFERENCES billing.lots,
    amount integer NOT NULL CHECK (amount > 0),
    PRIMARY KEY (tenant_id, hold_id, lot_id)
  );

  CREATE TABLE billing.entries (
    id uuid PRIMARY KEY,
    sequence bigint GENERATED ALWAYS AS IDENTITY,
    tenant_id uuid NOT NULL,
    wallet_id uuid NOT NULL REFERENCES billing.wallets,
    kind text NOT NULL,
    amount integer NOT NULL CHECK (amount <> 0),
    balance_after integer NOT NULL,
    description text NOT NULL,
    lot_id uuid REFERENCES billing.lots,
    hold_id uuid UNIQUE REFERENCES billing.holds,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX entries_of_wallet ON billing.entries (tenant_id, wallet_id, sequence, id);
  CREATE INDEX entries_by_time ON billing.entries (tenant_id, created_at);

  CREATE FUNCTION billing.refuse_change() RETURNS trigger LANGUAGE plpgsql AS
    $$ BEGIN RAISE EXCEPTION 'The ledger is append-only.'; END $$;
  CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON billing.entries
    EXECUTE FUNCTION billing.refuse_change();
  `,
);
