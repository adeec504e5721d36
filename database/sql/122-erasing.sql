-- One row for each erasure, by which every process learns that it has to empty its caches.
CREATE TABLE IF NOT EXISTS hub_erasures (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  tenant_id varchar(255) NOT NULL
);

-- A keyed hash of each imported file whose page was erased, so that the next import does not bring it back.
CREATE TABLE IF NOT EXISTS erased_sources (
  tenant_id varchar(255) NOT NULL,
  collection_id varchar(255) NOT NULL,
  fingerprint text NOT NULL,
  PRIMARY KEY (collection_id, fingerprint),
  FOREIGN KEY (tenant_id, collection_id) REFERENCES collections (tenant_id, document_id) ON DELETE CASCADE
);

-- The versions that the answer saved in a note drew on. An older note counts as drawing on all that its chat had.
ALTER TABLE notes ADD COLUMN IF NOT EXISTS drawn_from jsonb NOT NULL DEFAULT '[]';
UPDATE notes n SET drawn_from = coalesce((
  SELECT jsonb_agg(DISTINCT ref) FROM chat_turns t, jsonb_array_elements(t.drawn_from) ref
  WHERE t.chat_id = n.chat_id AND t.created_at <= n.created_at), '[]')
WHERE chat_id IS NOT NULL;

-- An anonymised member has no account.
ALTER TABLE members
  ADD COLUMN IF NOT EXISTS anonymised_at timestamptz,
  DROP CONSTRAINT IF EXISTS members_required,
  ADD CONSTRAINT members_required CHECK (
    num_nulls(document_id, tenant_id, email, role, blocked, created_at) = 0
    AND (num_nulls(user_id, admin_user_id) < 2 OR anonymised_at IS NOT NULL)
  );
