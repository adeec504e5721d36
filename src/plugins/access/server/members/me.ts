import type { Me } from '../../../../contracts/access';
import { capabilitiesOf, type Actor, type Role } from '../../../../contracts/roles';
import { findTenant } from '../tenants/tenant';
import { callingMember } from './member';

export async function presentMe(actor: Actor): Promise<Me> {
  const { id, email, name } = await callingMember(actor);
  const role = actor.role as Role;
  const tenant = await findTenant({ id: actor.tenantId });
  return {
    id,
    email,
    name,
    role,
    tenant: { id: tenant.id, slug: tenant.slug, name: tenant.name },
    capabilities: capabilitiesOf(role),
  };
}
