-- Imports of an uploaded zip. The zip waits in the data folder under the task's id.
CREATE TABLE IF NOT EXISTS imports (
  id text PRIMARY KEY,
  tenant_id varchar(255) NOT NULL,
  collection_id varchar(255) NOT NULL,
  member_id varchar(255) NOT NULL REFERENCES members (document_id),
  file_name text NOT NULL,
  options jsonb NOT NULL,
  status text NOT NULL DEFAULT 'queued' CHECK (status IN ('queued', 'running', 'done', 'failed')),
  progress jsonb NOT NULL DEFAULT '{"done": 0, "total": 0}',
  report jsonb,
  error text,
  created_at timestamptz NOT NULL DEFAULT now(),
  finished_at timestamptz,
  FOREIGN KEY (tenant_id, collection_id) REFERENCES collections (tenant_id, document_id) ON DELETE CASCADE
);
CREATE INDEX IF NOT EXISTS imports_newest ON imports (tenant_id, created_at DESC);
