CREATE TABLE IF NOT EXISTS chats (
  id varchar(255) PRIMARY KEY,
  tenant_id varchar(255) NOT NULL REFERENCES tenants (document_id),
  member_id varchar(255) NOT NULL REFERENCES members (document_id),
  title text NOT NULL,
  -- No foreign keys: a scope that was deleted has to stay here, or the chat would widen to everything.
  default_scope jsonb NOT NULL DEFAULT '[]',
  created_at timestamptz NOT NULL DEFAULT now(),
  updated_at timestamptz NOT NULL DEFAULT now(),
  UNIQUE (tenant_id, id)
);
CREATE INDEX IF NOT EXISTS chats_member ON chats (member_id, updated_at DESC);

CREATE TABLE IF NOT EXISTS chat_turns (
  id varchar(255) PRIMARY KEY,
  tenant_id varchar(255) NOT NULL,
  chat_id varchar(255) NOT NULL,
  message text NOT NULL,
  scopes jsonb NOT NULL,
  answer text NOT NULL,
  found boolean NOT NULL,
  citations jsonb NOT NULL,
  -- Every version whose words may stand in the answer, cited or not.
  drawn_from jsonb NOT NULL,
  provider text NOT NULL,
  degraded text,
  created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
  FOREIGN KEY (tenant_id, chat_id) REFERENCES chats (tenant_id, id) ON DELETE CASCADE
);
CREATE INDEX IF NOT EXISTS chat_turns_chat ON chat_turns (chat_id, created_at);
