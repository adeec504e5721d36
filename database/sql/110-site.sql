ALTER TABLE tenants ADD COLUMN IF NOT EXISTS host text;
CREATE UNIQUE INDEX IF NOT EXISTS tenants_host ON tenants (host);

CREATE TABLE IF NOT EXISTS site_looks (
  tenant_id varchar(255) PRIMARY KEY REFERENCES tenants (document_id) ON DELETE CASCADE,
  own jsonb NOT NULL
);

-- Few and small, so they are here and not among the attachments, which each belong to a page.
CREATE TABLE IF NOT EXISTS site_pictures (
  tenant_id varchar(255) NOT NULL REFERENCES tenants (document_id) ON DELETE CASCADE,
  kind text NOT NULL,
  media_type text NOT NULL,
  checksum text NOT NULL,
  bytes bytea NOT NULL,
  PRIMARY KEY (tenant_id, kind)
);

-- A tenant's rows here, taken together, name the state of its published pages, and no name comes twice. Each
-- transaction adds a row of its own and clears those that it can, so that no writer waits for another.
CREATE TABLE IF NOT EXISTS site_revisions (
  tenant_id varchar(255) NOT NULL REFERENCES tenants (document_id) ON DELETE CASCADE,
  mark text NOT NULL,
  PRIMARY KEY (tenant_id, mark)
);

CREATE OR REPLACE FUNCTION revise_site() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  tenant text := CASE WHEN TG_OP = 'DELETE' THEN OLD.tenant_id ELSE NEW.tenant_id END;
  -- With the time, since a restored database counts its transactions anew.
  own text := txid_current() || '@' || extract(epoch FROM now());
BEGIN
  INSERT INTO site_revisions SELECT document_id, own FROM tenants WHERE document_id = tenant ON CONFLICT DO NOTHING;
  IF FOUND THEN
    DELETE FROM site_revisions WHERE tenant_id = tenant AND mark IN (
      SELECT mark FROM site_revisions WHERE tenant_id = tenant AND mark <> own FOR UPDATE SKIP LOCKED);
  END IF;
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER items_revise_site
  AFTER INSERT OR UPDATE OR DELETE ON items FOR EACH ROW EXECUTE FUNCTION revise_site();
CREATE OR REPLACE TRIGGER folders_revise_site
  AFTER INSERT OR UPDATE OR DELETE ON folders FOR EACH ROW EXECUTE FUNCTION revise_site();
CREATE OR REPLACE TRIGGER redirects_revise_site
  AFTER INSERT OR UPDATE OR DELETE ON redirects FOR EACH ROW EXECUTE FUNCTION revise_site();
CREATE OR REPLACE TRIGGER collections_revise_site
  AFTER INSERT OR UPDATE OR DELETE ON collections FOR EACH ROW EXECUTE FUNCTION revise_site();
