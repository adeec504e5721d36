import { accessRoutes } from '../../../../contracts/access';
import { capabilitiesOf, type Role } from '../../../../contracts/roles';
import { handle } from '../../../../platform/http/endpoint';
import { findTenant } from '../tenants/tenant';
import { createMember } from './create-member';
import { searchDirectory } from './directory';
import { callingMember, findMember, listMembers, presentMember } from './member';
import { updateMember } from './update-member';

export const memberEndpoints = [
  handle(accessRoutes.me, async ({ actor }) => {
    const { id, email, name } = await callingMember(actor);
    const role = actor.role as Role;
    const tenant = await findTenant({ id: actor.tenantId });
    const capabilities = capabilitiesOf(role);
    return {
      id,
      email,
      name,
      role,
      tenant: { id: tenant.id, slug: tenant.slug, name: tenant.name },
      capabilities,
    };
  }),
  handle(accessRoutes.directory, ({ actor, query }) => searchDirectory(actor, query)),
  handle(accessRoutes.listMembers, async ({ actor, query }) =>
    (await listMembers(actor, query)).map(presentMember),
  ),
  handle(accessRoutes.createMember, ({ actor, body }) => createMember(actor, body)),
  handle(accessRoutes.getMember, async ({ actor, params }) =>
    presentMember(await findMember(actor, params.id)),
  ),
  handle(accessRoutes.updateMember, ({ actor, params, body }) => updateMember(actor, params.id, body)),
];
