import { defineMigration } from '../../../platform/database/migrations.js';

export const createEventTables = defineMigration(
  'tenants',
  2,
  `
  CREATE TABLE tenants.events (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES tenants.tenants ON DELETE CASCADE,
    slug text NOT NULL,
    title text NOT NULL,
    date date NOT NULL,
    location text NOT NULL,
    description text NOT NULL,
    search_text text NOT NULL,
    status text NOT NULL CHECK (status IN ('DRAFT', 'ACTIVE', 'ARCHIVED')),
    uploads integer NOT NULL,
    version integer NOT NULL,
    created_at timestamptz NOT NULL,
    UNIQUE (tenant_id, slug)
  );
  CREATE INDEX events_by_date ON tenants.events (tenant_id, date, id);

  CREATE TABLE tenants.event_members (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    event_id uuid NOT NULL REFERENCES tenants.events ON DELETE CASCADE,
    email text NOT NULL,
    user_id uuid,
    role text NOT NULL CHECK (role IN ('MEMBER', 'GUEST')),
    created_at timestamptz NOT NULL,
    UNIQUE (event_id, email),
    FOREIGN KEY (tenant_id, user_id) REFERENCES tenants.memberships (tenant_id, user_id) ON DELETE CASCADE
  );
  CREATE INDEX events_of_member ON tenants.event_members (tenant_id, user_id);

  CREATE TABLE tenants.invitations (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL REFERENCES tenants.tenants ON DELETE CASCADE,
    event_member_id uuid REFERENCES tenants.event_members ON DELETE CASCADE,
    invited_by uuid,
    email text NOT NULL,
    role tenants.role NOT NULL,
    hash text NOT NULL UNIQUE,
    expires_at timestamptz NOT NULL,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX invitations_of_tenant ON tenants.invitations (tenant_id, id);

  -- A place that is held for a photo until its bytes come.
  CREATE TABLE tenants.photo_uploads (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    event_id uuid NOT NULL REFERENCES tenants.events ON DELETE CASCADE,
    user_id uuid NOT NULL,
    caption text NOT NULL,
    expires_at timestamptz NOT NULL,
    created_at timestamptz NOT NULL,
    FOREIGN KEY (tenant_id, user_id) REFERENCES tenants.memberships (tenant_id, user_id) ON DELETE CASCADE
  );
  CREATE INDEX photo_uploads_of_event ON tenants.photo_uploads (tenant_id, event_id);

  CREATE TABLE tenants.photos (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    event_id uuid NOT NULL REFERENCES tenants.events ON DELETE CASCADE,
    user_id uuid NOT NULL,
    caption text NOT NULL,
    file jsonb NOT NULL,
    thumbnail_key text NOT NULL,
    status text NOT NULL CHECK (status IN ('PENDING', 'APPROVED', 'FEATURED', 'REJECTED')),
    rejection_reason text CHECK ((rejection_reason IS NOT NULL) = (status = 'REJECTED')),
    version integer NOT NULL,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX photos_of_event ON tenants.photos (tenant_id, event_id, id);

  -- A like that is taken back stays, so that a list can be continued as it was at its first page.
  CREATE TABLE tenants.photo_reactions (
    tenant_id uuid NOT NULL,
    photo_id uuid NOT NULL REFERENCES tenants.photos ON DELETE CASCADE,
    user_id uuid NOT NULL,
    kind text NOT NULL CHECK (kind IN ('LIKE', 'VIEW')),
    created_at timestamptz NOT NULL,
    removed_at timestamptz
  );
  CREATE UNIQUE INDEX once_per_person ON tenants.photo_reactions (photo_id, kind, user_id) WHERE removed_at IS NULL;
  CREATE INDEX reactions_of_photo ON tenants.photo_reactions (photo_id);

  -- A task of no tenant is global.
  CREATE TABLE tenants.tasks (
    id uuid PRIMARY KEY,
    tenant_id uuid REFERENCES tenants.tenants ON DELETE CASCADE,
    title text NOT NULL,
    description text NOT NULL,
    category text NOT NULL,
    color text NOT NULL,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX tasks_of_tenant ON tenants.tasks (tenant_id, id);

  CREATE TABLE tenants.event_tasks (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    event_id uuid NOT NULL REFERENCES tenants.events ON DELETE CASCADE,
    task_id uuid NOT NULL REFERENCES tenants.tasks ON DELETE CASCADE,
    position integer NOT NULL,
    assignee_id uuid,
    progress integer NOT NULL CHECK (progress BETWEEN 0 AND 100),
    completed_at timestamptz CHECK ((completed_at IS NOT NULL) = (progress = 100)),
    created_at timestamptz NOT NULL,
    UNIQUE (tenant_id, event_id, task_id),
    FOREIGN KEY (tenant_id, assignee_id) REFERENCES tenants.memberships (tenant_id, user_id) ON DELETE SET NULL (assignee_id)
  );
  `,
);
