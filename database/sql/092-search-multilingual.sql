-- English pages and the others each have a lane of the queue, with a model of its own. `current` marks
-- the English lane's model, and `multilingual` the other's.
ALTER TABLE search_models ADD COLUMN IF NOT EXISTS multilingual boolean NOT NULL DEFAULT false;
ALTER TABLE search_queue
  ADD COLUMN IF NOT EXISTS lane text NOT NULL DEFAULT 'english',
  DROP CONSTRAINT search_queue_pkey,
  ADD PRIMARY KEY (document, lane);
DROP INDEX IF EXISTS search_queue_order;
CREATE INDEX search_queue_order ON search_queue (lane, live DESC, document DESC);

-- An English page may have passages of both models.
ALTER TABLE search_passages DROP CONSTRAINT search_passages_pkey, ADD PRIMARY KEY (document, block, start, vector);

-- Which of a tenant's pages the multilingual model reads. With no row, none.
CREATE TABLE IF NOT EXISTS search_reach (
  tenant_id varchar(255) PRIMARY KEY,
  reach text NOT NULL CHECK (reach IN ('none', 'foreign', 'all'))
);
