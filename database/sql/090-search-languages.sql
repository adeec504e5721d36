-- `stated` is the language that the page or its collection names, and `language` that or the detected one.
-- Rows with an earlier `analysis` are searched as they are, until a job has indexed them again.
ALTER TABLE search_documents
  ADD COLUMN IF NOT EXISTS stated text,
  ADD COLUMN IF NOT EXISTS language text NOT NULL DEFAULT 'en',
  ADD COLUMN IF NOT EXISTS analysis smallint NOT NULL DEFAULT 1;
CREATE INDEX IF NOT EXISTS search_documents_outdated ON search_documents (item) WHERE analysis < 2;

-- Unlike search_totals, it counts drafts too.
CREATE TABLE IF NOT EXISTS search_languages (
  tenant_id varchar(255) NOT NULL,
  language text NOT NULL,
  documents integer NOT NULL,
  PRIMARY KEY (tenant_id, language)
);
INSERT INTO search_languages SELECT tenant_id, language, count(*) FROM search_documents GROUP BY 1, 2
ON CONFLICT DO NOTHING;
