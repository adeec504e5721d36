-- A member who was one of the Strapi app's panel users first has no account for the API.
ALTER TABLE members
  ADD COLUMN IF NOT EXISTS password_changed_at timestamptz,
  DROP CONSTRAINT IF EXISTS members_required,
  ADD CONSTRAINT members_required CHECK (
    num_nulls(document_id, tenant_id, email, role, blocked, created_at) = 0 AND num_nulls(user_id, admin_user_id) < 2
  );

-- As before, and it notes the time: the app's own tokens say when they were issued, and no more.
CREATE OR REPLACE FUNCTION mirror_password() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  member members;
BEGIN
  UPDATE members SET password_changed_at = now()
  WHERE NEW.id = CASE TG_TABLE_NAME WHEN 'up_users' THEN user_id ELSE admin_user_id END RETURNING * INTO member;
  -- A panel account that stands alone is the app's, and so are its sessions.
  IF member.user_id IS NULL THEN RETURN NULL; END IF;
  UPDATE up_users SET password = NEW.password WHERE id = member.user_id AND password IS DISTINCT FROM NEW.password;
  UPDATE admin_users SET password = NEW.password WHERE id = member.admin_user_id AND password IS DISTINCT FROM NEW.password;
  DELETE FROM strapi_sessions WHERE origin = 'admin' AND user_id = member.admin_user_id::text;
  RETURN NULL;
END $$;

-- Format 1 had taken Strapi's own Author role for itself. The hub's roles now stand beside Strapi's.
UPDATE admin_roles SET
  code = replace(code, 'strapi-', 'techdocs-'),
  name = 'Docs ' || name,
  description = 'Kept by TechDocs Hub. Give it to people under Members.'
WHERE code IN ('strapi-author', 'strapi-moderator', 'strapi-tenant-admin')
  AND EXISTS (SELECT FROM admin_roles WHERE code = 'strapi-moderator' AND description LIKE 'Kept by TechDocs Hub.%');
