-- Tags in use are counted for each new page's suggestions, and should not cost a pass over the untagged.
CREATE INDEX IF NOT EXISTS items_tagged ON items (tenant_id) WHERE tags <> '[]';
