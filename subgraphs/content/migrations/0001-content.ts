import { defineMigration } from '../../../platform/database/migrations.js';

export const createContentTables = defineMigration(
  'content',
  1,
  `
  CREATE SCHEMA content;

  -- A style or a collection of no tenant is the operator's.
  CREATE TABLE content.styles (
    id uuid PRIMARY KEY,
    tenant_id uuid,
    key text UNIQUE,
    title text NOT NULL,
    description text NOT NULL,
    search_text text NOT NULL,
    workflow text NOT NULL,
    parameters jsonb NOT NULL,
    preview_key text,
    is_enabled boolean NOT NULL,
    position integer NOT NULL,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX styles_of_tenant ON content.styles (tenant_id, position, id);

  CREATE TABLE content.collections (
    id uuid PRIMARY KEY,
    tenant_id uuid,
    user_id uuid,
    held_for text CHECK (held_for IS NULL OR user_id IS NULL),
    title text NOT NULL,
    description text NOT NULL,
    cover_key text,
    price integer CHECK (price >= 0),
    editions integer CHECK (editions > 0),
    chain text,
    project_id text,
    workflow text NOT NULL,
    variables jsonb NOT NULL,
    parameters jsonb NOT NULL,
    input_type text CHECK (input_type IS NULL OR tenant_id IS NULL),
    created_at timestamptz NOT NULL
  );
  CREATE INDEX collections_of_tenant ON content.collections (tenant_id, id);

  CREATE TABLE content.decks (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    user_id uuid,
    held_for text CHECK ((held_for IS NULL) <> (user_id IS NULL)),
    collection_id uuid REFERENCES content.collections,
    name text NOT NULL,
    description text NOT NULL,
    cover_output_id uuid,
    last_position integer NOT NULL,
    published_at timestamptz,
    locked_at timestamptz,
    archived_at timestamptz,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX decks_of_tenant ON content.decks (tenant_id, id);
  CREATE INDEX decks_of_collection ON content.decks (tenant_id, collection_id, id);

  CREATE TABLE content.images (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    user_id uuid,
    file jsonb NOT NULL,
    thumbnail_key text,
    is_public boolean NOT NULL,
    original_id uuid REFERENCES content.images,
    style_id uuid,
    expires_at timestamptz,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX images_of_tenant ON content.images (tenant_id, id);
  CREATE INDEX copies_of_image ON content.images (original_id, id) WHERE original_id IS NOT NULL;
  CREATE INDEX temporary_images ON content.images (expires_at) WHERE expires_at IS NOT NULL;

  CREATE TABLE content.outputs (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    user_id uuid,
    held_for text CHECK (held_for IS NULL OR user_id IS NULL),
    status text NOT NULL CHECK (status IN ('PENDING', 'PROCESSING', 'COMPLETED', 'FAILED')),
    source text NOT NULL,
    purpose text NOT NULL,
    price integer NOT NULL,
    job_id uuid,
    collection_id uuid,
    deck_id uuid REFERENCES content.decks,
    position integer CHECK ((position IS NULL) = (deck_id IS NULL)),
    source_image_id uuid,
    source_output_id uuid,
    style_id uuid,
    input_metadata jsonb,
    output_metadata jsonb,
    traits jsonb NOT NULL,
    file jsonb CHECK ((file IS NOT NULL) = (status = 'COMPLETED' AND deleted_at IS NULL)),
    thumbnail_key text,
    mux_asset_id text,
    playback_id text,
    failure_message text,
    hidden_at timestamptz,
    deleted_at timestamptz CHECK (deleted_at IS NULL OR hidden_at IS NOT NULL),
    created_at timestamptz NOT NULL
  );
  CREATE INDEX outputs_of_job ON content.outputs (tenant_id, job_id);
  CREATE INDEX shown_outputs ON content.outputs (tenant_id, id) WHERE hidden_at IS NULL;
  CREATE INDEX hidden_outputs ON content.outputs (tenant_id, id) WHERE hidden_at IS NOT NULL;
  CREATE INDEX outputs_by_status ON content.outputs (tenant_id, status, id);
  CREATE INDEX outputs_of_deck ON content.outputs (tenant_id, deck_id, id) WHERE deck_id IS NOT NULL;
  CREATE UNIQUE INDEX places_in_deck ON content.outputs (tenant_id, deck_id, position) WHERE deck_id IS NOT NULL;
  CREATE INDEX outputs_of_collection ON content.outputs (tenant_id, collection_id, id) WHERE collection_id IS NOT NULL;
  CREATE INDEX outputs_of_image ON content.outputs (tenant_id, source_image_id) WHERE source_image_id IS NOT NULL;
  CREATE INDEX held_outputs ON content.outputs (tenant_id, held_for, id) WHERE held_for IS NOT NULL;
  CREATE INDEX counted_outputs ON content.outputs (tenant_id, purpose, created_at) WHERE purpose <> 'ORDINARY';

  CREATE TABLE content.files (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    user_id uuid NOT NULL,
    bytes bigint NOT NULL,
    upload_key text,
    file jsonb CHECK ((file IS NULL) <> (upload_key IS NULL)),
    relation_type text,
    expires_at timestamptz,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX files_of_tenant ON content.files (tenant_id, id);
  CREATE INDEX temporary_files ON content.files (expires_at) WHERE expires_at IS NOT NULL;

  CREATE TABLE content.kiosks (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL UNIQUE,
    is_enabled boolean NOT NULL,
    allowed_origins text[] NOT NULL,
    daily_credit_cap integer NOT NULL,
    requests_per_minute integer NOT NULL,
    created_at timestamptz NOT NULL
  );

  CREATE TABLE content.claim_tokens (
    tenant_id uuid NOT NULL,
    hash text NOT NULL,
    held_for text NOT NULL,
    expires_at timestamptz NOT NULL,
    PRIMARY KEY (tenant_id, hash)
  );
  `,
);
