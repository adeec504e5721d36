-- The latest of each kind. A dismissed one stays, or the nightly batch would make it again.
CREATE TABLE IF NOT EXISTS suggestions (
  tenant_id varchar(255) NOT NULL REFERENCES tenants (document_id),
  item_id varchar(255) NOT NULL REFERENCES items (document_id),
  kind text NOT NULL,
  version integer NOT NULL,
  result jsonb NOT NULL,
  dismissed boolean NOT NULL DEFAULT false,
  created_at timestamptz NOT NULL DEFAULT now(),
  PRIMARY KEY (item_id, kind)
);
