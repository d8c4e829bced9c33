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
    is_archived boolean NOT NULL,
    features text[] NOT NULL,
    limits jsonb NOT NULL,
    credits jsonb NOT NULL,
    definition jsonb NOT NULL,
    is_default boolean NOT NULL,
    is_add_on boolean NOT NULL,
    requires text[] NOT NULL,
    is_per_seat boolean NOT NULL,
    minimums jsonb NOT NULL,
    trial_days integer NOT NULL,
    trial_needs_card boolean NOT NULL,
    trial_credits integer,
    grace_days integer NOT NULL,
    wait_days integer NOT NULL,
    -- Tells the audit which invoices were for the credits that it has now.
    credits_changed_at timestamptz NOT NULL DEFAULT now(),
    created_at timestamptz NOT NULL,
    CONSTRAINT one_default_plan EXCLUDE (is_default WITH =) WHERE (is_default) DEFERRABLE INITIALLY DEFERRED
  );

  CREATE TABLE billing.products (
    id uuid PRIMARY KEY,
    key text NOT NULL UNIQUE,
    name text NOT NULL,
    description text NOT NULL,
    position integer NOT NULL,
    is_archived boolean NOT NULL,
    features text[] NOT NULL,
    limits jsonb NOT NULL,
    credits jsonb NOT NULL,
    definition jsonb NOT NULL,
    credit_price integer,
    valid_days integer,
    resource text,
    offered_to uuid,
    created_at timestamptz NOT NULL
  );

  CREATE TABLE billing.prices (
    id uuid PRIMARY KEY,
    item_id uuid NOT NULL,
    lookup_key text NOT NULL,
    currency text NOT NULL,
    amount bigint NOT NULL CHECK (amount > 0),
    interval text,
    meter text,
    is_archived boolean NOT NULL,
    created_at timestamptz NOT NULL
  );

  -- A price that was replaced at its provider has several rows. The newest is the one on sale.
  CREATE TABLE billing.provider_prices (
    provider text NOT NULL,
    external_id text NOT NULL,
    price_id uuid NOT NULL REFERENCES billing.prices,
    created_at timestamptz NOT NULL,
    PRIMARY KEY (provider, external_id)
  );

  -- Coupons and cancellation offers.
  CREATE TABLE billing.promotions (
    kind text NOT NULL,
    key text NOT NULL,
    position integer NOT NULL,
    terms jsonb NOT NULL,
    PRIMARY KEY (kind, key)
  );

  CREATE TABLE billing.benefits (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    subject_id uuid NOT NULL,
    key text NOT NULL,
    name text NOT NULL,
    features text[] NOT NULL,
    limits jsonb NOT NULL,
    expires_at timestamptz,
    is_refunded boolean NOT NULL,
    has_lapsed boolean NOT NULL,
    created_at timestamptz NOT NULL,
    UNIQUE (tenant_id, key)
  );
  CREATE INDEX benefits_of_subject ON billing.benefits (tenant_id, subject_id);
  CREATE INDEX benefits_due ON billing.benefits (expires_at) WHERE NOT has_lapsed;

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
    warned integer NOT NULL DEFAULT 0,
    PRIMARY KEY (tenant_id, subject_id, key, period)
  );

  CREATE TABLE billing.wallets (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    user_id uuid,
    balance integer NOT NULL,
    held integer NOT NULL,
    debt integer NOT NULL DEFAULT 0,
    due_at timestamptz,
    created_at timestamptz NOT NULL,
    UNIQUE NULLS NOT DISTINCT (tenant_id, user_id),
    CONSTRAINT never_overdrawn CHECK (held >= 0 AND debt >= 0 AND balance + debt >= held)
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
    lapsed integer NOT NULL CHECK (lapsed >= 0),
    prorated integer NOT NULL,
    refunded integer NOT NULL,
    overdrawn integer NOT NULL CHECK (overdrawn >= 0),
    key text,
    expires_at timestamptz,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX lots_of_wallet ON billing.lots (tenant_id, wallet_id, expires_at);
  CREATE UNIQUE INDEX granted_once ON billing.lots (tenant_id, key);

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
  CREATE INDEX holds_of_tenant ON billing.holds (tenant_id);
  -- Not led by the tenant, since one statement looks up the holds of many.
  CREATE UNIQUE INDEX paid_for_once ON billing.holds (purpose_id, tenant_id)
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
  -- Only the description can change, which deleting a tenant needs.
  CREATE TRIGGER append_only
    BEFORE UPDATE OF id, sequence, tenant_id, wallet_id, kind, amount, balance_after, lot_id, hold_id, created_at
    OR DELETE OR TRUNCATE ON billing.entries
    EXECUTE FUNCTION billing.refuse_change();
  `,
);
