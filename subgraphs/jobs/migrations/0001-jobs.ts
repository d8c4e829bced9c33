import { defineMigration } from '../../../platform/database/migrations.js';

export const createJobTables = defineMigration(
  'jobs',
  1,
  `
  CREATE SCHEMA jobs;

  CREATE DOMAIN jobs.status AS text
    CHECK (VALUE IN ('PENDING', 'PROCESSING', 'COMPLETED', 'FAILED', 'CANCELLED'));
  CREATE DOMAIN jobs.percent AS integer CHECK (VALUE BETWEEN 0 AND 100);

  -- A workflow or a key of no tenant is the operator's.
  CREATE TABLE jobs.workflows (
    id uuid PRIMARY KEY,
    tenant_id uuid,
    name text NOT NULL,
    label text NOT NULL,
    description text NOT NULL,
    type text NOT NULL,
    output_mime_type text,
    is_displayed boolean NOT NULL,
    display_order integer NOT NULL,
    models text[] NOT NULL,
    custom_nodes text[] NOT NULL,
    needs_provider_keys boolean NOT NULL,
    price integer CHECK (price >= 0),
    version integer NOT NULL,
    variables jsonb NOT NULL,
    steps jsonb NOT NULL,
    archived_at timestamptz,
    created_at timestamptz NOT NULL
  );
  CREATE UNIQUE INDEX workflow_names ON jobs.workflows (tenant_id, name) NULLS NOT DISTINCT
    WHERE archived_at IS NULL;

  CREATE TABLE jobs.provider_keys (
    id uuid PRIMARY KEY,
    tenant_id uuid,
    name text NOT NULL,
    sealed_secret text NOT NULL,
    created_at timestamptz NOT NULL,
    UNIQUE NULLS NOT DISTINCT (tenant_id, name)
  );

  CREATE TABLE jobs.connector_terms (
    name text PRIMARY KEY,
    price integer CHECK (price >= 0),
    is_open_to_tenants boolean
  );

  CREATE TABLE jobs.workers (
    id uuid PRIMARY KEY,
    machine text NOT NULL,
    connectors jsonb NOT NULL,
    models text[] NOT NULL,
    custom_nodes text[] NOT NULL,
    provides text[] NOT NULL,
    seen_at timestamptz NOT NULL
  );

  CREATE TABLE jobs.jobs (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    user_id uuid,
    workflow_name text NOT NULL,
    workflow_label text NOT NULL,
    workflow_version integer NOT NULL,
    is_published boolean NOT NULL,
    type text NOT NULL,
    variables jsonb NOT NULL,
    files jsonb NOT NULL,
    priority integer NOT NULL CHECK (priority BETWEEN 1 AND 100),
    price integer NOT NULL CHECK (price >= 0),
    hold_id uuid NOT NULL,
    status jobs.status NOT NULL,
    progress jobs.percent NOT NULL,
    attempt integer NOT NULL,
    earlier_attempts jsonb NOT NULL,
    history jsonb NOT NULL,
    traceparent text,
    failure jsonb CHECK ((failure IS NOT NULL) = (status = 'FAILED')),
    result jsonb CHECK ((result IS NOT NULL) = (status = 'COMPLETED')),
    started_at timestamptz,
    finished_at timestamptz
      CHECK ((finished_at IS NULL) = (status IN ('PENDING', 'PROCESSING'))),
    created_at timestamptz NOT NULL
  );
  CREATE INDEX jobs_of_tenant ON jobs.jobs (tenant_id, id);
  CREATE INDEX jobs_by_status ON jobs.jobs (tenant_id, status, id);

  CREATE TABLE jobs.steps (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    job_id uuid NOT NULL REFERENCES jobs.jobs ON DELETE CASCADE,
    name text NOT NULL,
    connector text NOT NULL,
    input jsonb NOT NULL,
    needs text[] NOT NULL,
    is_output boolean NOT NULL,
    timeout_seconds integer,
    requires text[] NOT NULL,
    uses_tenant_key boolean NOT NULL,
    rank integer NOT NULL,
    status jobs.status NOT NULL,
    progress jobs.percent NOT NULL DEFAULT 0,
    attempt integer NOT NULL DEFAULT 0,
    failed_tries integer NOT NULL DEFAULT 0,
    ready_at timestamptz CHECK (ready_at IS NULL OR status = 'PENDING'),
    unserved_since timestamptz,
    worker_id uuid,
    lease_expires_at timestamptz CHECK ((lease_expires_at IS NOT NULL) = (status = 'PROCESSING')),
    provider_work jsonb,
    result jsonb CHECK ((result IS NOT NULL) = (status = 'COMPLETED')),
    failure jsonb,
    exit_code integer,
    exchanges jsonb NOT NULL DEFAULT '[]',
    started_at timestamptz,
    finished_at timestamptz,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX steps_of_job ON jobs.steps (tenant_id, job_id);
  CREATE INDEX ready_steps ON jobs.steps (tenant_id, rank DESC, id) WHERE ready_at IS NOT NULL;
  CREATE INDEX leased_steps ON jobs.steps (lease_expires_at) WHERE lease_expires_at IS NOT NULL;

  CREATE TABLE jobs.log_lines (
    id uuid PRIMARY KEY,
    sequence bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    tenant_id uuid NOT NULL,
    job_id uuid NOT NULL REFERENCES jobs.jobs ON DELETE CASCADE,
    step_name text NOT NULL,
    attempt integer NOT NULL,
    text text NOT NULL,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX log_lines_of_job ON jobs.log_lines (tenant_id, job_id, sequence);
  `,
);
