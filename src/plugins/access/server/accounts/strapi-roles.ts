import {
  can,
  capabilitiesOf,
  LOWEST_ROLE,
  ROLES,
  type Capability,
  type Role,
} from '../../../../contracts/roles';
import { host } from '../../../../platform/strapi';

interface Row {
  id: number;
}

interface RoleService {
  assignPermissions(roleId: number, permissions: { action: string }[]): Promise<unknown>;
}

interface PermissionService {
  actionProvider: { registerMany(actions: object[]): Promise<unknown> };
}

const NAMES: Record<Role, string> = {
  reader: 'Reader',
  author: 'Author',
  moderator: 'Moderator',
  'tenant-admin': 'Tenant admin',
  'super-admin': 'Super Admin',
};
const DESCRIPTION = 'Kept by TechDocs Hub. Give it to people under Members.';
const ACCOUNT_ACTIONS = [
  'plugin::users-permissions.user.me',
  'plugin::users-permissions.auth.changePassword',
];

/** The ids of each role in Strapi's two stores. A reader has no place in the admin panel. */
const roleIds = new Map<Role, { api: number; panel: number | null }>();

export function strapiRoleIds(role: Role): { api: number; panel: number | null } {
  const ids = roleIds.get(role);
  if (!ids) throw new Error(`The role ${role} is not ready.`);
  return ids;
}

function actionName(capability: Capability): string {
  return capability.toLowerCase();
}

/** Each capability is also a permission in the admin panel, where it decides which pages show. */
export async function registerPanelActions(): Promise<void> {
  const { actionProvider } = host().service('admin::permission') as unknown as PermissionService;
  await actionProvider.registerMany(
    [...LOWEST_ROLE.keys()].map((capability) => ({
      section: 'plugins',
      pluginName: 'access',
      displayName: capability,
      uid: actionName(capability),
    })),
  );
}

async function ensureApiRole(role: Role): Promise<number> {
  const roles = host().db.query('plugin::users-permissions.role');
  const known = (await roles.findOne({ where: { type: role } })) as Row | null;
  if (known) return known.id;
  return await host().db.transaction(async () => {
    const { id } = (await roles.create({
      data: { type: role, name: NAMES[role], description: DESCRIPTION },
    })) as Row;
    for (const action of ACCOUNT_ACTIONS) {
      await host()
        .db.query('plugin::users-permissions.permission')
        .create({ data: { action, role: id } });
    }
    return id;
  });
}

async function ensurePanelRole(role: Role): Promise<number> {
  const roles = host().db.query('admin::role');
  // Strapi makes strapi-author and strapi-super-admin itself.
  const code = `strapi-${role}`;
  const { id } = ((await roles.findOne({ where: { code } })) ??
    (await roles.create({ data: { code, name: NAMES[role], description: DESCRIPTION } }))) as Row;
  if (role !== 'super-admin') {
    const actions = capabilitiesOf(role).map((capability) => ({
      action: `plugin::access.${actionName(capability)}`,
    }));
    await (host().service('admin::role') as unknown as RoleService).assignPermissions(id, actions);
  }
  return id;
}

export async function ensureStrapiRoles(): Promise<void> {
  for (const role of ROLES) {
    roleIds.set(role, {
      api: await ensureApiRole(role),
      panel: can({ role }, 'Content.Create') ? await ensurePanelRole(role) : null,
    });
  }
}
