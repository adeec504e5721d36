CREATE UNIQUE INDEX IF NOT EXISTS collections_id ON collections (document_id);
CREATE UNIQUE INDEX IF NOT EXISTS collections_tenant_id ON collections (tenant_id, document_id);
CREATE UNIQUE INDEX IF NOT EXISTS collections_slug ON collections (tenant_id, slug);
ALTER TABLE collections
  DROP CONSTRAINT IF EXISTS collections_required,
  ADD CONSTRAINT collections_required CHECK (
    num_nulls(document_id, tenant_id, slug, name, description, visibility, language, open_contributions, created_at) = 0
  ),
  DROP CONSTRAINT IF EXISTS collections_tenant,
  ADD CONSTRAINT collections_tenant FOREIGN KEY (tenant_id) REFERENCES tenants (document_id),
  DROP CONSTRAINT IF EXISTS collections_visibility,
  ADD CONSTRAINT collections_visibility CHECK (visibility IN ('public', 'tenant', 'restricted'));

-- Every slug that a collection has had, so that old addresses keep working.
CREATE TABLE IF NOT EXISTS collection_addresses (
  tenant_id varchar(255) NOT NULL,
  slug text NOT NULL,
  collection_id varchar(255) NOT NULL,
  PRIMARY KEY (tenant_id, slug),
  FOREIGN KEY (tenant_id, collection_id) REFERENCES collections (tenant_id, document_id) ON DELETE CASCADE
);

CREATE TABLE IF NOT EXISTS collection_grants (
  tenant_id varchar(255) NOT NULL,
  collection_id varchar(255) NOT NULL,
  member_id varchar(255),
  group_id varchar(255),
  CHECK ((member_id IS NULL) <> (group_id IS NULL)),
  FOREIGN KEY (tenant_id, collection_id) REFERENCES collections (tenant_id, document_id) ON DELETE CASCADE,
  FOREIGN KEY (tenant_id, member_id) REFERENCES members (tenant_id, document_id),
  FOREIGN KEY (tenant_id, group_id) REFERENCES groups (tenant_id, id) ON DELETE CASCADE
);
CREATE INDEX IF NOT EXISTS collection_grants_collection ON collection_grants (collection_id);

-- The tree follows the items' slugs. A row here gives a folder its own title or place.
CREATE TABLE IF NOT EXISTS folders (
  tenant_id varchar(255) NOT NULL,
  collection_id varchar(255) NOT NULL,
  slug text NOT NULL,
  title text,
  position double precision,
  PRIMARY KEY (collection_id, slug),
  FOREIGN KEY (tenant_id, collection_id) REFERENCES collections (tenant_id, document_id) ON DELETE CASCADE
);

CREATE UNIQUE INDEX IF NOT EXISTS items_id ON items (document_id);
CREATE UNIQUE INDEX IF NOT EXISTS items_slug ON items (collection_id, slug text_pattern_ops) WHERE deleted_at IS NULL;
-- The collection comes second. The planner takes a new one for empty, and would look for a slug by
-- reading all of it from any index that starts with it.
CREATE INDEX IF NOT EXISTS items_name ON items (regexp_replace(slug, '^.*/', ''), collection_id);
CREATE INDEX IF NOT EXISTS items_source ON items (source_path, collection_id);
CREATE INDEX IF NOT EXISTS items_updated ON items (tenant_id, coalesce(published_at, updated_at) DESC, id);
CREATE INDEX IF NOT EXISTS items_drafts ON items (tenant_id, draft_state, submitted_at) WHERE draft_state IS NOT NULL;
CREATE INDEX IF NOT EXISTS items_scheduled ON items (publish_at) WHERE publish_at IS NOT NULL;
CREATE INDEX IF NOT EXISTS items_deleted ON items (tenant_id, deleted_at) WHERE deleted_at IS NOT NULL;
ALTER TABLE items
  DROP CONSTRAINT IF EXISTS items_required,
  ADD CONSTRAINT items_required CHECK (
    num_nulls(document_id, tenant_id, collection_id, slug, title, tags, last_version, archived, draft_proposed, created_at) = 0
  ),
  DROP CONSTRAINT IF EXISTS items_collection,
  ADD CONSTRAINT items_collection
    FOREIGN KEY (tenant_id, collection_id) REFERENCES collections (tenant_id, document_id),
  DROP CONSTRAINT IF EXISTS items_owner,
  ADD CONSTRAINT items_owner FOREIGN KEY (owner_id) REFERENCES members (document_id),
  DROP CONSTRAINT IF EXISTS items_draft,
  ADD CONSTRAINT items_draft CHECK (
    (draft_version IS NULL) = (draft_state IS NULL)
    AND draft_state IN ('draft', 'submitted', 'approved', 'rejected')
  ),
  DROP CONSTRAINT IF EXISTS items_has_text,
  ADD CONSTRAINT items_has_text CHECK (coalesce(published_version, draft_version) IS NOT NULL);

CREATE UNIQUE INDEX IF NOT EXISTS item_versions_number ON item_versions (item_id, number);
ALTER TABLE item_versions
  DROP CONSTRAINT IF EXISTS item_versions_required,
  ADD CONSTRAINT item_versions_required CHECK (
    num_nulls(document_id, tenant_id, item_id, number, slug, title, markdown, html, content_hash, created_at) = 0
  ),
  DROP CONSTRAINT IF EXISTS item_versions_item,
  ADD CONSTRAINT item_versions_item FOREIGN KEY (item_id) REFERENCES items (document_id);

CREATE OR REPLACE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% is append-only', TG_TABLE_NAME USING ERRCODE = 'restrict_violation';
END $$;

-- A version can be stamped as published, and go to the trash and back. Nothing else may change.
CREATE OR REPLACE TRIGGER item_versions_frozen
  BEFORE DELETE OR UPDATE OF
    document_id, tenant_id, item_id, number, slug, title, description, tags, language, position,
    review_by, front_matter, markdown, html, toc, sections, links, content_hash, author_id,
    proposer_id, note, created_at
  ON item_versions FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE OR REPLACE TRIGGER item_versions_kept
  BEFORE TRUNCATE ON item_versions EXECUTE FUNCTION refuse_change();

CREATE OR REPLACE VIEW latest_item_versions AS
  SELECT DISTINCT ON (item_id)
    tenant_id, item_id, number, slug, title, description, tags, markdown, html, author_id, created_at
  FROM item_versions
  WHERE deleted_at IS NULL
  ORDER BY item_id, number DESC;

-- The slugs that published items have moved away from. An item that holds one now comes first.
CREATE TABLE IF NOT EXISTS redirects (
  tenant_id varchar(255) NOT NULL,
  collection_id varchar(255) NOT NULL,
  slug text NOT NULL,
  item_id varchar(255) NOT NULL REFERENCES items (document_id),
  PRIMARY KEY (collection_id, slug)
);

-- What each item's published version points at inside the hub. An address is resolved when it
-- is read, so a link heals or breaks as its target comes and goes.
CREATE TABLE IF NOT EXISTS item_links (
  tenant_id varchar(255) NOT NULL,
  item_id varchar(255) NOT NULL REFERENCES items (document_id),
  href text NOT NULL,
  collection_slug text,
  slug text,
  attachment_id text
);
CREATE INDEX IF NOT EXISTS item_links_source ON item_links (item_id);
CREATE INDEX IF NOT EXISTS item_links_target ON item_links (slug);

CREATE UNIQUE INDEX IF NOT EXISTS attachments_id ON attachments (document_id);
CREATE INDEX IF NOT EXISTS attachments_item ON attachments (item_id);
ALTER TABLE attachments
  DROP CONSTRAINT IF EXISTS attachments_required,
  ADD CONSTRAINT attachments_required CHECK (
    num_nulls(document_id, tenant_id, item_id, name, media_type, size, checksum, version, created_at) = 0
  ),
  DROP CONSTRAINT IF EXISTS attachments_of_item,
  ADD CONSTRAINT attachments_of_item FOREIGN KEY (item_id) REFERENCES items (document_id);
