-- Which items each transaction has touched. Whatever a process keeps in memory about items follows this,
-- and triggers write it, so no code can change an item unnoticed. `item_id` is null if the item's own row is as it was.
CREATE TABLE IF NOT EXISTS item_changes (
  txid bigint NOT NULL DEFAULT pg_current_xact_id()::text::bigint,
  tenant_id varchar(255) NOT NULL,
  item integer NOT NULL,
  item_id varchar(255)
);
CREATE INDEX IF NOT EXISTS item_changes_txid ON item_changes (txid);

-- The changes of transactions before `txid` have been deleted.
CREATE TABLE IF NOT EXISTS item_changes_start (single boolean PRIMARY KEY CHECK (single), txid bigint NOT NULL);
INSERT INTO item_changes_start VALUES (true, 0) ON CONFLICT DO NOTHING;

-- A page's translations count as changed with it, since which of them a reader gets depends on the others.
CREATE OR REPLACE FUNCTION note_changed_items() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO item_changes (tenant_id, item, item_id)
  SELECT tenant_id, id, document_id FROM changed
  UNION
  SELECT kin.* FROM changed c, LATERAL (
    SELECT tenant_id, id, document_id FROM items
    WHERE collection_id = c.collection_id AND translation_key = c.translation_key OFFSET 0) kin
  WHERE c.translation_key IS NOT NULL;
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER items_added AFTER INSERT ON items
  REFERENCING NEW TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION note_changed_items();
CREATE OR REPLACE TRIGGER items_changed_from AFTER UPDATE ON items
  REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION note_changed_items();
CREATE OR REPLACE TRIGGER items_changed_to AFTER UPDATE ON items
  REFERENCING NEW TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION note_changed_items();
CREATE OR REPLACE TRIGGER items_removed AFTER DELETE ON items
  REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION note_changed_items();
