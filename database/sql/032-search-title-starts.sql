-- The shortest titles that begin with a letter, so that the first keystrokes need not sort thousands.
CREATE INDEX IF NOT EXISTS search_titles_start ON search_titles (tenant_id, left(folded, 1), length(folded));
ANALYZE search_titles;
