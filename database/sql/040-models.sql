-- A row with no tenant is the installation's; one with a tenant and no member is that tenant's.
CREATE TABLE IF NOT EXISTS models (
  id varchar(255) PRIMARY KEY,
  tenant_id varchar(255) REFERENCES tenants (document_id),
  member_id varchar(255) REFERENCES members (document_id),
  name text NOT NULL,
  provider text NOT NULL CHECK (provider IN ('ollama', 'openai')),
  host text NOT NULL,
  model text NOT NULL,
  context_tokens integer,
  sealed_key text,
  created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
  CHECK (member_id IS NULL OR tenant_id IS NOT NULL)
);
CREATE INDEX IF NOT EXISTS models_owner ON models (tenant_id, member_id);

-- model_id may also name the built-in provider or the operator's model, so it is no foreign key.
CREATE TABLE IF NOT EXISTS model_choices (
  tenant_id varchar(255) REFERENCES tenants (document_id),
  member_id varchar(255) REFERENCES members (document_id),
  model_id varchar(255) NOT NULL,
  UNIQUE NULLS NOT DISTINCT (tenant_id, member_id)
);
