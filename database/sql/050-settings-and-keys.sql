-- One row for each level that has set something: the installation (no tenant), a tenant, a member.
CREATE TABLE IF NOT EXISTS hub_settings (
  owner_id varchar(255) PRIMARY KEY,
  tenant_id varchar(255) REFERENCES tenants (document_id),
  member_id varchar(255),
  own jsonb NOT NULL,
  CHECK (owner_id = coalesce(member_id, tenant_id, 'system')),
  FOREIGN KEY (tenant_id, member_id) REFERENCES members (tenant_id, document_id)
);

CREATE TABLE IF NOT EXISTS api_keys (
  id varchar(255) PRIMARY KEY,
  tenant_id varchar(255) NOT NULL,
  member_id varchar(255) NOT NULL,
  name text NOT NULL,
  prefix text NOT NULL,
  sha256 bytea NOT NULL UNIQUE,
  read_only boolean NOT NULL,
  expires_at timestamptz,
  last_used_at timestamptz,
  created_at timestamptz NOT NULL DEFAULT now(),
  FOREIGN KEY (tenant_id, member_id) REFERENCES members (tenant_id, document_id)
);
CREATE INDEX IF NOT EXISTS api_keys_member ON api_keys (member_id);
