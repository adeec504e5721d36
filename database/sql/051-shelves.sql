-- A collection's system shelf has no row: it is the collection, seen as a shelf.
CREATE TABLE IF NOT EXISTS shelves (
  id varchar(255) PRIMARY KEY,
  tenant_id varchar(255) NOT NULL REFERENCES tenants (document_id),
  owner_id varchar(255) NOT NULL REFERENCES members (document_id),
  name text NOT NULL,
  description text NOT NULL,
  visibility text NOT NULL CHECK (visibility IN ('private', 'tenant', 'shared')),
  created_at timestamptz NOT NULL DEFAULT now(),
  updated_at timestamptz NOT NULL DEFAULT now(),
  UNIQUE (tenant_id, id)
);

CREATE TABLE IF NOT EXISTS shelf_grants (
  tenant_id varchar(255) NOT NULL,
  shelf_id varchar(255) NOT NULL,
  member_id varchar(255),
  group_id varchar(255),
  CHECK ((member_id IS NULL) <> (group_id IS NULL)),
  FOREIGN KEY (tenant_id, shelf_id) REFERENCES shelves (tenant_id, id) ON DELETE CASCADE,
  FOREIGN KEY (tenant_id, member_id) REFERENCES members (tenant_id, document_id),
  FOREIGN KEY (tenant_id, group_id) REFERENCES groups (tenant_id, id) ON DELETE CASCADE
);
CREATE INDEX IF NOT EXISTS shelf_grants_shelf ON shelf_grants (shelf_id);

CREATE TABLE IF NOT EXISTS shelf_items (
  tenant_id varchar(255) NOT NULL,
  shelf_id varchar(255) NOT NULL,
  item_id varchar(255) NOT NULL REFERENCES items (document_id),
  PRIMARY KEY (shelf_id, item_id),
  FOREIGN KEY (tenant_id, shelf_id) REFERENCES shelves (tenant_id, id) ON DELETE CASCADE
);

CREATE TABLE IF NOT EXISTS past_searches (
  id varchar(255) PRIMARY KEY,
  tenant_id varchar(255) NOT NULL REFERENCES tenants (document_id),
  member_id varchar(255) NOT NULL REFERENCES members (document_id),
  q text NOT NULL,
  count integer NOT NULL DEFAULT 1,
  at timestamptz NOT NULL,
  UNIQUE (member_id, tenant_id, q)
);
