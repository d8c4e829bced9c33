import { defineMigration } from '../../../platform/database/migrations.js';

export const createTenantTables = defineMigration(
  'tenants',
  1,
  `
  CREATE SCHEMA tenants;

  CREATE TABLE tenants.tenants (
    id uuid PRIMARY KEY,
    name text NOT NULL,
    created_at timestamptz NOT NULL
  );

  CREATE TABLE tenants.users (
    id uuid PRIMARY KEY,
    email text NOT NULL UNIQUE,
    password_hash text NOT NULL,
    created_at timestamptz NOT NULL
  );

  CREATE TABLE tenants.memberships (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES tenants.tenants,
    user_id uuid NOT NULL REFERENCES tenants.users,
    role text NOT NULL CHECK (role IN ('OWNER', 'ADMIN', 'MEMBER', 'GUEST')),
    created_at timestamptz NOT NULL,
    UNIQUE (tenant_id, user_id)
  );
  CREATE INDEX memberships_of_user ON tenants.memberships (user_id);

  CREATE TABLE tenants.sessions (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES tenants.tenants,
    user_id uuid NOT NULL REFERENCES tenants.users,
    expires_at timestamptz NOT NULL,
    revoked_at timestamptz,
    created_at timestamptz NOT NULL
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
    tenant_id uuid NOT NULL REFERENCES tenants.tenants,
    user_id uuid NOT NULL REFERENCES tenants.users,
    name text NOT NULL,
    prefix text NOT NULL,
    hash text NOT NULL UNIQUE,
    role text NOT NULL CHECK (role IN ('OWNER', 'ADMIN', 'MEMBER', 'GUEST')),
    scopes text[] NOT NULL,
    is_service_key boolean NOT NULL,
    revoked_at timestamptz,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX api_keys_of_tenant ON tenants.api_keys (tenant_id, id);
  `,
);
