import { defineMigration } from '../../../platform/database/migrations.js';

export const createPaymentTables = defineMigration(
  'billing',
  2,
  `
  CREATE TABLE billing.customers (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    provider text NOT NULL,
    external_id text NOT NULL,
    created_at timestamptz NOT NULL,
    UNIQUE (provider, external_id)
  );
  CREATE INDEX customers_of_tenant ON billing.customers (tenant_id, provider, id);

  -- Its id is its tenant's.
  CREATE TABLE billing.details (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL UNIQUE,
    name text,
    email text,
    address jsonb,
    tax_ids jsonb NOT NULL,
    is_tax_exempt boolean NOT NULL,
    created_at timestamptz NOT NULL
  );

  CREATE TABLE billing.cards (
    tenant_id uuid NOT NULL,
    customer_id text NOT NULL,
    external_id text NOT NULL,
    expires_at timestamptz NOT NULL,
    is_warned boolean NOT NULL DEFAULT false,
    PRIMARY KEY (tenant_id, external_id, expires_at)
  );

  CREATE TABLE billing.orders (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    provider text NOT NULL,
    status text NOT NULL CHECK (status IN ('OPEN', 'PENDING', 'COMPLETED', 'FAILED')),
    currency text NOT NULL,
    amount bigint NOT NULL CHECK (amount >= 0),
    tax bigint NOT NULL,
    lines jsonb NOT NULL,
    terms jsonb,
    discount jsonb,
    subscription_id uuid,
    external_id text,
    url text,
    client_secret text,
    sending_until timestamptz,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX orders_of_tenant ON billing.orders (tenant_id, id);
  CREATE INDEX unsettled_orders ON billing.orders (created_at) WHERE status IN ('OPEN', 'PENDING');

  -- A reading of a provider takes a ticket first. A row refuses one that is older than its own.
  CREATE SEQUENCE billing.tickets;

  CREATE TABLE billing.subscriptions (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    subject_id uuid NOT NULL,
    name text NOT NULL,
    provider text NOT NULL,
    external_id text NOT NULL,
    plan_id uuid NOT NULL REFERENCES billing.plans,
    price_id uuid NOT NULL REFERENCES billing.prices,
    quantity integer NOT NULL CHECK (quantity > 0),
    state text NOT NULL,
    status text NOT NULL,
    started_at timestamptz NOT NULL,
    period_starts_at timestamptz NOT NULL,
    period_ends_at timestamptz NOT NULL,
    trial_ends_at timestamptz,
    began_as_trial boolean NOT NULL,
    cancel_at timestamptz,
    ended_at timestamptz,
    scheduled_price_id uuid REFERENCES billing.prices,
    entitled_until timestamptz,
    due_at timestamptz,
    mandate jsonb,
    ticket bigint NOT NULL,
    created_at timestamptz NOT NULL,
    UNIQUE (provider, external_id)
  );
  CREATE INDEX subscriptions_of_subject ON billing.subscriptions (tenant_id, subject_id);
  CREATE INDEX subscriptions_due ON billing.subscriptions (due_at);

  CREATE TABLE billing.invoices (
    id uuid PRIMARY KEY,
    sequence bigint GENERATED ALWAYS AS IDENTITY,
    tenant_id uuid NOT NULL,
    provider text NOT NULL,
    external_id text NOT NULL,
    order_id uuid REFERENCES billing.orders,
    subscription_id uuid REFERENCES billing.subscriptions,
    status text NOT NULL CHECK (status IN ('PENDING', 'PAID', 'FAILED', 'MISMATCHED')),
    number text,
    currency text NOT NULL,
    amount bigint NOT NULL,
    tax bigint NOT NULL,
    refunded bigint NOT NULL CHECK (refunded >= 0),
    refund_pending bigint NOT NULL,
    disputed bigint NOT NULL CHECK (disputed >= 0),
    lines jsonb NOT NULL,
    periods jsonb NOT NULL,
    refund_handle text,
    issued_at timestamptz NOT NULL,
    paid_at timestamptz,
    ticket bigint NOT NULL,
    created_at timestamptz NOT NULL,
    UNIQUE (provider, external_id)
  );
  CREATE INDEX invoices_of_tenant ON billing.invoices (tenant_id, issued_at, id);
  CREATE INDEX invoices_of_subscription ON billing.invoices (subscription_id);

  -- Refunds that we have decided on, and whose outcome no reading has shown yet.
  CREATE TABLE billing.refund_requests (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    invoice_id uuid NOT NULL REFERENCES billing.invoices,
    amount bigint NOT NULL CHECK (amount > 0),
    created_at timestamptz NOT NULL
  );

  -- The codes and offers that a tenant has used.
  CREATE TABLE billing.redemptions (
    tenant_id uuid NOT NULL,
    name text NOT NULL,
    PRIMARY KEY (tenant_id, name)
  );

  CREATE TABLE billing.meter_reports (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    provider text NOT NULL,
    meter text NOT NULL,
    amount integer NOT NULL,
    created_at timestamptz NOT NULL
  );

  CREATE TABLE billing.payment_events (
    id uuid PRIMARY KEY,
    provider text NOT NULL,
    external_id text NOT NULL,
    type text NOT NULL,
    subject jsonb,
    status text NOT NULL CHECK (status IN ('PENDING', 'PROCESSED', 'IGNORED', 'FAILED')),
    error text,
    created_at timestamptz NOT NULL,
    UNIQUE (provider, external_id)
  );
  CREATE INDEX pending_payment_events ON billing.payment_events (created_at) WHERE status = 'PENDING';
  CREATE INDEX payment_events_by_subject ON billing.payment_events ((subject ->> 'id'));
  `,
);
