-- Each process inverts `counts` in memory, so the database keeps no postings and no statistics of its own.
DROP TABLE IF EXISTS search_terms, search_totals;

CREATE OR REPLACE FUNCTION packed_counts(counts bigint[]) RETURNS bytea LANGUAGE sql IMMUTABLE AS $$
  SELECT coalesce(string_agg(int8send(entry), ''::bytea), ''::bytea) FROM unnest(counts) AS entry
$$;
-- Eight bytes for each term: its key plus its frequency, big-endian.
ALTER TABLE search_documents DROP COLUMN lexemes, ALTER counts TYPE bytea USING packed_counts(counts);
DROP FUNCTION packed_counts;
-- Hashes do not compress, and without them the rows are narrow.
ALTER TABLE search_documents ALTER counts SET STORAGE EXTERNAL, ALTER counts SET STATISTICS 0;
ANALYZE search_documents;

CREATE OR REPLACE FUNCTION note_changed_documents() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO item_changes (tenant_id, item) SELECT DISTINCT tenant_id, item FROM changed;
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER search_documents_added AFTER INSERT ON search_documents
  REFERENCING NEW TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION note_changed_documents();
CREATE OR REPLACE TRIGGER search_documents_changed AFTER UPDATE ON search_documents
  REFERENCING NEW TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION note_changed_documents();
CREATE OR REPLACE TRIGGER search_documents_removed AFTER DELETE ON search_documents
  REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION note_changed_documents();
