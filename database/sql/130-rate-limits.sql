-- The counts that the processes on one server share. A key is a keyed hash, so that no address is stored.
-- Unlogged, since a count need not outlive a crash.
CREATE UNLOGGED TABLE IF NOT EXISTS hub_rate_limits (
  key text PRIMARY KEY,
  used integer NOT NULL,
  ends_at timestamptz NOT NULL
);
