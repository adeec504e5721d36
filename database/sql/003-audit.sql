CREATE TABLE IF NOT EXISTS audit_entries (
  id bigserial PRIMARY KEY,
  tenant_id varchar(255) NOT NULL REFERENCES tenants (document_id),
  kind text NOT NULL,
  ref_id text NOT NULL,
  number integer NOT NULL,
  operation text NOT NULL,
  at timestamptz NOT NULL,
  member_id varchar(255),
  via text NOT NULL,
  note text,
  snapshot jsonb NOT NULL,
  hash text NOT NULL,
  UNIQUE (tenant_id, kind, ref_id, number)
);
CREATE INDEX IF NOT EXISTS audit_entries_tenant ON audit_entries (tenant_id, id);

CREATE OR REPLACE TRIGGER audit_entries_frozen
  BEFORE UPDATE OR DELETE ON audit_entries FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE OR REPLACE TRIGGER audit_entries_kept
  BEFORE TRUNCATE ON audit_entries EXECUTE FUNCTION refuse_change();
