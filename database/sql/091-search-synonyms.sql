CREATE TABLE IF NOT EXISTS search_synonyms (
  tenant_id varchar(255) PRIMARY KEY REFERENCES tenants (document_id),
  -- A hash of the groups, so that a search need not read them to know that they are unchanged.
  revision text NOT NULL,
  groups jsonb NOT NULL
);
