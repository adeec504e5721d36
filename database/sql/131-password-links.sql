-- Links with which a member sets their password. Only the hash of a link's code is kept.
CREATE TABLE IF NOT EXISTS password_links (
  code_hash text PRIMARY KEY,
  tenant_id varchar(255) NOT NULL REFERENCES tenants (document_id) ON DELETE CASCADE,
  member_id varchar(255) NOT NULL REFERENCES members (document_id) ON DELETE CASCADE,
  -- Whoever made the link has seen it, so it must not open an account that has since outgrown them.
  maker_role text NOT NULL,
  -- The member's, when the link was made. Any later change of the password ends the link.
  password_changed_at timestamptz,
  expires_at timestamptz NOT NULL
);
CREATE INDEX IF NOT EXISTS password_links_member ON password_links (member_id);

ALTER TABLE members ADD COLUMN IF NOT EXISTS was_invited boolean NOT NULL DEFAULT false;
