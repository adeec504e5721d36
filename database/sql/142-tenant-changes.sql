-- A change with no item is one of the tenant's collections, of who may see them, or of its synonyms.
ALTER TABLE item_changes ALTER item DROP NOT NULL;
ALTER TABLE search_synonyms DROP COLUMN revision;

CREATE OR REPLACE FUNCTION note_changed_tenant() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO item_changes (tenant_id) VALUES (coalesce(NEW.tenant_id, OLD.tenant_id));
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER collections_changed AFTER INSERT OR UPDATE OR DELETE ON collections
  FOR EACH ROW EXECUTE FUNCTION note_changed_tenant();
CREATE OR REPLACE TRIGGER collection_addresses_changed AFTER INSERT OR UPDATE OR DELETE ON collection_addresses
  FOR EACH ROW EXECUTE FUNCTION note_changed_tenant();
CREATE OR REPLACE TRIGGER collection_grants_changed AFTER INSERT OR UPDATE OR DELETE ON collection_grants
  FOR EACH ROW EXECUTE FUNCTION note_changed_tenant();
CREATE OR REPLACE TRIGGER group_members_changed AFTER INSERT OR UPDATE OR DELETE ON group_members
  FOR EACH ROW EXECUTE FUNCTION note_changed_tenant();
CREATE OR REPLACE TRIGGER search_synonyms_changed AFTER INSERT OR UPDATE OR DELETE ON search_synonyms
  FOR EACH ROW EXECUTE FUNCTION note_changed_tenant();
