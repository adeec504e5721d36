-- `parent` is the slug of the place that holds a page or folder, or empty for the top. Null leaves that to its own slug.
-- With `of_page`, the title is a page's label, and shows only while that page does.
ALTER TABLE folders
  ADD COLUMN IF NOT EXISTS parent text,
  ADD COLUMN IF NOT EXISTS of_page boolean NOT NULL DEFAULT false;
CREATE INDEX IF NOT EXISTS folders_parent ON folders (parent text_pattern_ops, collection_id) WHERE parent IS NOT NULL;
UPDATE folders f SET of_page = true FROM items i WHERE i.collection_id = f.collection_id AND i.slug = f.slug;

-- An item's language and translation key follow the version that gives it its address and title.
ALTER TABLE items ADD COLUMN IF NOT EXISTS language varchar(255), ADD COLUMN IF NOT EXISTS translation_key text;
UPDATE items i SET
  language = v.language,
  translation_key = CASE WHEN jsonb_typeof(v.front_matter -> 'translationKey') IN ('string', 'number')
    THEN nullif(left(btrim(v.front_matter ->> 'translationKey'), 500), '') END
FROM item_versions v
WHERE v.item_id = i.document_id AND v.number = coalesce(i.published_version, i.draft_version)
  AND (v.language IS NOT NULL OR v.front_matter -> 'translationKey' IS NOT NULL);
CREATE INDEX IF NOT EXISTS items_translations ON items (collection_id, translation_key) WHERE translation_key IS NOT NULL;
