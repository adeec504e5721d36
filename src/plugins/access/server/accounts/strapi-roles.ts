import { PANEL_ACTION, PLUGIN_ID, SUPER_ADMIN_CODE } from '../../../../contracts/addresses';
import { can, ROLES, type Role } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import { host } from '../../../../platform/strapi';
import { hosting } from '../../../../settings';

interface Row {
  id: number;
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

/** An app may have an Author of its own, whose rights the hub's must not inherit. */
export function apiRoleType(role: Role): string {
  return hosting.isGuest ? `${PLUGIN_ID}-${role}` : role;
}

/** A reader has no place in the admin panel. */
export function panelRoleCode(role: Role): string | null {
  if (role === 'super-admin') return SUPER_ADMIN_CODE;
  return can({ role }, 'Content.Create') ? `${PLUGIN_ID}-${role}` : null;
}

/** The one permission only shows the hub's pages. What a member may do there follows from their role. */
export async function registerPanelAction(): Promise<void> {
  const { actionProvider } = host().service('admin::permission') as unknown as PermissionService;
  const uid = PANEL_ACTION.split('.').at(-1);
  await actionProvider.registerMany([
    { section: 'plugins', pluginName: PLUGIN_ID, displayName: 'Show in the menu', uid },
  ]);
}

/**
 * A role is made when it is first needed: Strapi makes its own only where there are none, and after the hub has
 * started.
 */
function findOrMake(uid: string, where: object, make: () => Promise<number>): Promise<number> {
  const find = async (): Promise<number | undefined> =>
    ((await host().db.query(uid).findOne({ where })) as Row | null)?.id;
  return find().then(
    (id) =>
      id ??
      db.transaction(async () => {
        await db.run(sql`SELECT pg_advisory_xact_lock(hashtext('strapi-roles'))`);
        return (await find()) ?? make();
      }),
  );
}

async function create(uid: string, data: object): Promise<number> {
  return ((await host().db.query(uid).create({ data })) as Row).id;
}

export function apiRoleId(role: Role): Promise<number> {
  const [uid, type] = ['plugin::users-permissions.role', apiRoleType(role)];
  return findOrMake(uid, { type }, async () => {
    const id = await create(uid, {
      type,
      name: hosting.isGuest ? `Docs ${NAMES[role]}` : NAMES[role],
      description: DESCRIPTION,
    });
    for (const action of ACCOUNT_ACTIONS)
      await create('plugin::users-permissions.permission', { action, role: id });
    return id;
  });
}

/** Strapi drops the permission while the hub is out of the app, so each start gives it back. */
export async function restorePanelAction(): Promise<void> {
  const codes = ROLES.flatMap((role) => (role === 'super-admin' ? [] : (panelRoleCode(role) ?? [])));
  for (const { id } of (await host()
    .db.query('admin::role')
    .findMany({ where: { code: codes } })) as Row[]) {
    const where = { action: PANEL_ACTION, role: id };
    await findOrMake('admin::permission', where, () =>
      create('admin::permission', { ...where, properties: {}, conditions: [], actionParameters: {} }),
    );
  }
}

export async function panelRoleId(role: Role): Promise<number | null> {
  const code = panelRoleCode(role);
  if (code === null) return null;
  return findOrMake('admin::role', { code }, async () => {
    const id = await create('admin::role', { code, name: `Docs ${NAMES[role]}`, description: DESCRIPTION });
    await restorePanelAction();
    return id;
  });
}

/** Call it once Strapi has made its own roles. */
export async function ensureStrapiRoles(): Promise<void> {
  for (const role of ROLES) {
    await apiRoleId(role);
    await panelRoleId(role);
  }
}
