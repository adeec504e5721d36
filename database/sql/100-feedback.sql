-- Counts only. Neither table has a member, an address or a time of day, so neither can tell who asked.
CREATE TABLE IF NOT EXISTS search_counts (
  tenant_id varchar(255) NOT NULL REFERENCES tenants (document_id),
  day date NOT NULL,
  query text NOT NULL,
  count integer NOT NULL,
  missed integer NOT NULL,
  PRIMARY KEY (tenant_id, day, query)
);

CREATE TABLE IF NOT EXISTS page_votes (
  tenant_id varchar(255) NOT NULL REFERENCES tenants (document_id),
  item_id varchar(255) PRIMARY KEY REFERENCES items (document_id),
  helpful integer NOT NULL,
  unhelpful integer NOT NULL
);
