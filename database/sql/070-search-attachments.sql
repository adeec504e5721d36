-- An attachment's text is held as further documents of its item. Their `version` is the one that the
-- attachment goes with, or 0 while it goes with none, which no search asks for.
ALTER TABLE search_documents ADD COLUMN IF NOT EXISTS attachment_id varchar(255);
ALTER TABLE search_blocks ADD COLUMN IF NOT EXISTS page integer;

-- Each attachment that may hold text. A worker claims a pending one by moving due_at on.
CREATE TABLE IF NOT EXISTS search_attachments (
  attachment_id varchar(255) PRIMARY KEY,
  tenant_id varchar(255) NOT NULL,
  state text NOT NULL DEFAULT 'pending' CHECK (state IN ('pending', 'done', 'failed')),
  attempts integer NOT NULL DEFAULT 0,
  due_at timestamptz NOT NULL DEFAULT now(),
  -- Names the claim, so that a worker which was taken for dead writes no more.
  claim text,
  -- Why it failed, or why only a part of it is searched.
  remark text
);
CREATE INDEX IF NOT EXISTS search_attachments_due ON search_attachments (tenant_id, due_at)
  WHERE state = 'pending';

-- What was read from each distinct file, so that it is read once however many pages attach it.
CREATE TABLE IF NOT EXISTS search_file_texts (
  tenant_id varchar(255) NOT NULL,
  checksum text NOT NULL,
  media_type text NOT NULL,
  sections jsonb NOT NULL,
  is_cut boolean NOT NULL,
  PRIMARY KEY (checksum, tenant_id, media_type)
);
