-- A move appends no version. The versions up to `placed_version` no longer decide the item's slug, nor those up to
-- `ordered_version` its position. `source_place` is the collection and slug that its imported file would give it.
ALTER TABLE items
  ADD COLUMN IF NOT EXISTS placed_version integer,
  ADD COLUMN IF NOT EXISTS ordered_version integer,
  ADD COLUMN IF NOT EXISTS source_place jsonb;
CREATE INDEX IF NOT EXISTS items_source_place ON items ((source_place ->> 'collectionId')) WHERE source_place IS NOT NULL;

-- An import leaves a row alone once a moderator has arranged it.
ALTER TABLE folders ADD COLUMN IF NOT EXISTS arranged boolean NOT NULL DEFAULT false;

CREATE INDEX IF NOT EXISTS redirects_item ON redirects (item_id);
CREATE INDEX IF NOT EXISTS redirects_name ON redirects (regexp_replace(slug, '^.*/', ''), collection_id);

CREATE TABLE IF NOT EXISTS page_templates (
  id varchar(255) PRIMARY KEY,
  tenant_id varchar(255) NOT NULL,
  collection_id varchar(255) NOT NULL,
  name text NOT NULL,
  description text NOT NULL,
  markdown text NOT NULL,
  tags jsonb NOT NULL,
  updated_at timestamptz NOT NULL DEFAULT now(),
  FOREIGN KEY (tenant_id, collection_id) REFERENCES collections (tenant_id, document_id) ON DELETE CASCADE
);
CREATE UNIQUE INDEX IF NOT EXISTS page_templates_name ON page_templates (collection_id, lower(name));
