import { defineMigration } from '../../../platform/database/migrations.js';

export const createTenantTables = defineMigration(
  'tenants',
  1,
  `
  CREATE SCHEMA tenants;
  CREATE DOMAIN tenants.role AS text CHECK (VALUE IN ('OWNER', 'ADMIN', 'MEMBER', 'GUEST'));

  CREATE TABLE tenants.tenants (
    id uuid PRIMARY KEY,
    name text NOT NULL,
    primary_color text,
    events_per_month integer,
    tasks_enabled boolean NOT NULL,
    emotions_enabled boolean NOT NULL,
    imprint_url text,
    privacy_url text,
    version integer NOT NULL,
    created_at timestamptz NOT NULL
  );

  CREATE TABLE tenants.users (
    id uuid PRIMARY KEY,
    email text NOT NULL UNIQUE,
    email_verified_at timestamptz,
    password_hash text,
    theme text NOT NULL DEFAULT 'SYSTEM',
    locale text,
    navigation_state jsonb,
    created_at timestamptz NOT NULL
  );

  CREATE TABLE tenants.mailed_tokens (
    hash text PRIMARY KEY,
    user_id uuid NOT NULL REFERENCES tenants.users ON DELETE CASCADE,
    purpose text NOT NULL,
    expires_at timestamptz NOT NULL
  );
  CREATE INDEX mailed_tokens_of_user ON tenants.mailed_tokens (user_id);

  CREATE TABLE tenants.outside_identities (
    issuer text NOT NULL,
    subject text NOT NULL,
    user_id uuid NOT NULL REFERENCES tenants.users ON DELETE CASCADE,
    PRIMARY KEY (issuer, subject)
  );

  CREATE TABLE tenants.memberships (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES tenants.tenants ON DELETE CASCADE,
    user_id uuid NOT NULL REFERENCES tenants.users,
    role tenants.role NOT NULL,
    created_at timestamptz NOT NULL,
    UNIQUE (tenant_id, user_id)
  );
  CREATE INDEX memberships_of_user ON tenants.memberships (user_id);

  CREATE TABLE tenants.oauth_clients (
    id uuid PRIMARY KEY,
    name text NOT NULL,
    redirect_uris text[] NOT NULL,
    is_native boolean NOT NULL,
    sealed_secret text,
    created_at timestamptz NOT NULL
  );

  -- What oidc-provider keeps: codes, tokens, grants and sign-ins under way.
  CREATE TABLE tenants.oauth_records (
    model text NOT NULL,
    hash text NOT NULL,
    sealed_payload text NOT NULL,
    grant_id text,
    uid text,
    scope text,
    consumed_at timestamptz,
    expires_at timestamptz,
    PRIMARY KEY (model, hash)
  );
  CREATE INDEX oauth_records_of_grant ON tenants.oauth_records (grant_id);
  CREATE INDEX oauth_records_by_uid ON tenants.oauth_records (uid);

  -- A session ends with its membership, so one who rejoins does not get old tokens back.
  CREATE TABLE tenants.sessions (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    user_id uuid NOT NULL,
    oauth_client_id uuid REFERENCES tenants.oauth_clients ON DELETE CASCADE,
    grant_id text UNIQUE,
    expires_at timestamptz NOT NULL,
    revoked_at timestamptz,
    created_at timestamptz NOT NULL,
    FOREIGN KEY (tenant_id, user_id) REFERENCES tenants.memberships (tenant_id, user_id) ON DELETE CASCADE
  );
  CREATE INDEX sessions_of_member ON tenants.sessions (tenant_id, user_id);

  CREATE TABLE tenants.refresh_tokens (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    session_id uuid NOT NULL REFERENCES tenants.sessions ON DELETE CASCADE,
    hash text NOT NULL UNIQUE,
    used_at timestamptz,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX refresh_tokens_of_session ON tenants.refresh_tokens (session_id);

  CREATE TABLE tenants.api_keys (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES tenants.tenants ON DELETE CASCADE,
    user_id uuid NOT NULL,
    name text NOT NULL,
    prefix text NOT NULL,
    hash text NOT NULL UNIQUE,
    role tenants.role NOT NULL,
    scopes text[] NOT NULL,
    is_service_key boolean NOT NULL,
    revoked_at timestamptz,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX api_keys_of_tenant ON tenants.api_keys (tenant_id, id);

  CREATE TABLE tenants.audit_entries (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES tenants.tenants ON DELETE CASCADE,
    action text NOT NULL,
    data jsonb NOT NULL,
    via text NOT NULL,
    user_id uuid,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX audit_entries_of_tenant ON tenants.audit_entries (tenant_id, id);

  CREATE TABLE tenants.webhook_endpoints (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES tenants.tenants ON DELETE CASCADE,
    url text NOT NULL,
    event_types text[] NOT NULL,
    is_enabled boolean NOT NULL,
    sealed_secret text NOT NULL,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX webhook_endpoints_of_tenant ON tenants.webhook_endpoints (tenant_id, id);

  CREATE TABLE tenants.webhook_deliveries (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    endpoint_id uuid NOT NULL REFERENCES tenants.webhook_endpoints ON DELETE CASCADE,
    event_type text NOT NULL,
    body text NOT NULL,
    status text NOT NULL CHECK (status IN ('PENDING', 'DELIVERED', 'FAILED')),
    attempts integer NOT NULL,
    response_status integer,
    error text,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX webhook_deliveries_of_tenant ON tenants.webhook_deliveries (tenant_id, id);
  CREATE INDEX pending_deliveries ON tenants.webhook_deliveries (created_at) WHERE status = 'PENDING';
  CREATE INDEX webhook_deliveries_of_endpoint ON tenants.webhook_deliveries (endpoint_id, id);
  `,
);
