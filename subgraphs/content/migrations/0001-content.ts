import { defineMigration } from '../../../platform/database/migrations.js';

export const createContentTables = defineMigration(
  'content',
  1,
  `
  CREATE SCHEMA content;

  CREATE TABLE content.images (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    user_id uuid,
    file jsonb NOT NULL,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX images_of_tenant ON content.images (tenant_id, id);

  CREATE TABLE content.styles (
    id uuid PRIMARY KEY,
    key text UNIQUE,
    title text NOT NULL,
    description text NOT NULL,
    workflow text NOT NULL,
    variables jsonb NOT NULL,
    position integer NOT NULL,
    created_at timestamptz NOT NULL
  );

  CREATE TABLE content.outputs (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    user_id uuid,
    job_id uuid NOT NULL,
    source_image_id uuid REFERENCES content.images,
    status text NOT NULL CHECK (status IN ('PENDING', 'PROCESSING', 'COMPLETED', 'FAILED')),
    file jsonb CHECK ((file IS NOT NULL) = (status = 'COMPLETED')),
    created_at timestamptz NOT NULL
  );
  CREATE INDEX outputs_of_job ON content.outputs (tenant_id, job_id);
  `,
);
