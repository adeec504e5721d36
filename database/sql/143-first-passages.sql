-- A document is embedded in two turns: its first passage, and the rest once every other document has had its first.
ALTER TABLE search_queue ADD COLUMN IF NOT EXISTS is_begun boolean NOT NULL DEFAULT false;
DROP INDEX IF EXISTS search_queue_order;
CREATE INDEX search_queue_order ON search_queue (lane, live DESC, is_begun, document DESC);
