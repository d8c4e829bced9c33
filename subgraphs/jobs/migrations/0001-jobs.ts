import { defineMigration } from '../../../platform/database/migrations.js';

export const createJobTables = defineMigration(
  'jobs',
  1,
  `
  CREATE SCHEMA jobs;

  CREATE DOMAIN jobs.status AS text
    CHECK (VALUE IN ('PENDING', 'PROCESSING', 'COMPLETED', 'FAILED', 'CANCELLED'));
  CREATE DOMAIN jobs.percent AS integer CHECK (VALUE BETWEEN 0 AND 100);

  CREATE TABLE jobs.jobs (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    user_id uuid,
    workflow_name text NOT NULL,
    hold_id uuid NOT NULL,
    status jobs.status NOT NULL,
    progress jobs.percent NOT NULL,
    failure jsonb CHECK ((failure IS NOT NULL) = (status = 'FAILED')),
    started_at timestamptz,
    finished_at timestamptz CHECK ((finished_at IS NULL) = (status IN ('PENDING', 'PROCESSING'))),
    created_at timestamptz NOT NULL
  );
  CREATE INDEX jobs_of_tenant ON jobs.jobs (tenant_id, id);
  CREATE INDEX jobs_by_status ON jobs.jobs (tenant_id, status, id);

  CREATE TABLE jobs.steps (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    job_id uuid NOT NULL REFERENCES jobs.jobs,
    connector text NOT NULL,
    input jsonb NOT NULL,
    input_files jsonb NOT NULL,
    output_files jsonb NOT NULL,
    status jobs.status NOT NULL,
    progress jobs.percent NOT NULL,
    attempt integer NOT NULL,
    lease_expires_at timestamptz CHECK ((lease_expires_at IS NOT NULL) = (status = 'PROCESSING')),
    created_at timestamptz NOT NULL
  );
  CREATE INDEX steps_of_job ON jobs.steps (tenant_id, job_id);
  CREATE INDEX leased_steps ON jobs.steps (lease_expires_at) WHERE lease_expires_at IS NOT NULL;
  `,
);
