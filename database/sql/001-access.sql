-- Strapi creates the content types' tables. These files add what it cannot express.
-- A content type's public id is its document_id, and other tables refer to that.
-- Strapi's schema sync would undo NOT NULL or a default on its columns, so required ones get a CHECK.

CREATE UNIQUE INDEX IF NOT EXISTS tenants_id ON tenants (document_id);
CREATE UNIQUE INDEX IF NOT EXISTS tenants_slug ON tenants (slug);
ALTER TABLE tenants
  DROP CONSTRAINT IF EXISTS tenants_required,
  ADD CONSTRAINT tenants_required CHECK (
    num_nulls(document_id, slug, name, suspended, created_at) = 0
  );

CREATE UNIQUE INDEX IF NOT EXISTS members_id ON members (document_id);
CREATE UNIQUE INDEX IF NOT EXISTS members_tenant_id ON members (tenant_id, document_id);
CREATE UNIQUE INDEX IF NOT EXISTS members_email ON members (lower(email));
CREATE UNIQUE INDEX IF NOT EXISTS members_user ON members (user_id);
CREATE UNIQUE INDEX IF NOT EXISTS members_admin_user ON members (admin_user_id);
ALTER TABLE members
  DROP CONSTRAINT IF EXISTS members_required,
  ADD CONSTRAINT members_required CHECK (
    num_nulls(document_id, tenant_id, email, role, user_id, blocked, created_at) = 0
  ),
  DROP CONSTRAINT IF EXISTS members_tenant,
  ADD CONSTRAINT members_tenant FOREIGN KEY (tenant_id) REFERENCES tenants (document_id),
  DROP CONSTRAINT IF EXISTS members_role,
  ADD CONSTRAINT members_role
    CHECK (role IN ('reader', 'author', 'moderator', 'tenant-admin', 'super-admin'));

CREATE TABLE IF NOT EXISTS groups (
  id varchar(255) PRIMARY KEY,
  tenant_id varchar(255) NOT NULL REFERENCES tenants (document_id),
  name text NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now(),
  UNIQUE (tenant_id, id)
);
CREATE UNIQUE INDEX IF NOT EXISTS groups_name ON groups (tenant_id, lower(name));

-- Keys that include the tenant keep a row from joining two tenants.
CREATE TABLE IF NOT EXISTS group_members (
  tenant_id varchar(255) NOT NULL,
  group_id varchar(255) NOT NULL,
  member_id varchar(255) NOT NULL,
  PRIMARY KEY (member_id, group_id),
  FOREIGN KEY (tenant_id, group_id) REFERENCES groups (tenant_id, id) ON DELETE CASCADE,
  FOREIGN KEY (tenant_id, member_id) REFERENCES members (tenant_id, document_id)
);
CREATE INDEX IF NOT EXISTS group_members_group ON group_members (group_id);

-- One password works in both of Strapi's user stores, whichever of its routes changed it.
-- A change also ends the member's sessions in the admin panel.
CREATE OR REPLACE FUNCTION mirror_password() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  member members;
BEGIN
  SELECT * INTO member FROM members
  WHERE NEW.id = CASE TG_TABLE_NAME WHEN 'up_users' THEN user_id ELSE admin_user_id END;
  UPDATE up_users SET password = NEW.password WHERE id = member.user_id AND password <> NEW.password;
  UPDATE admin_users SET password = NEW.password WHERE id = member.admin_user_id AND password <> NEW.password;
  DELETE FROM strapi_sessions WHERE origin = 'admin' AND user_id = member.admin_user_id::text;
  RETURN NULL;
END $$;

CREATE OR REPLACE TRIGGER up_users_password AFTER UPDATE ON up_users
  FOR EACH ROW WHEN (OLD.password IS DISTINCT FROM NEW.password) EXECUTE FUNCTION mirror_password();
CREATE OR REPLACE TRIGGER admin_users_password AFTER UPDATE ON admin_users
  FOR EACH ROW WHEN (OLD.password IS DISTINCT FROM NEW.password) EXECUTE FUNCTION mirror_password();
