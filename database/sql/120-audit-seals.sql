-- `seal` is a code over the whole entry, keyed with the hub's secret. The hub gives older entries theirs when it starts.
-- `follows` is the hash of the tenant's entry before it, so that a whole chain cannot be taken out unseen.
ALTER TABLE audit_entries
  ADD COLUMN IF NOT EXISTS seal text,
  ADD COLUMN IF NOT EXISTS follows text,
  ADD COLUMN IF NOT EXISTS erased_at timestamptz;

-- Sealing and erasing say so for the length of their transaction. No other statement gets past these triggers.
CREATE OR REPLACE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_LEVEL = 'ROW' AND current_setting('techdocs.rewriting', true) = 'on' THEN
    RETURN CASE WHEN TG_OP = 'DELETE' THEN OLD ELSE NEW END;
  END IF;
  RAISE EXCEPTION '% is append-only', TG_TABLE_NAME USING ERRCODE = 'restrict_violation';
END $$;
