import { contentType } from '../../../platform/strapi';

export const contentTypes = {
  tenant: contentType(
    { singular: 'tenant', plural: 'tenants', table: 'tenants' },
    { slug: 'string', name: 'string', suspended: 'boolean' },
  ),
  member: contentType(
    { singular: 'member', plural: 'members', table: 'members' },
    {
      tenantId: 'string',
      email: 'string',
      name: 'string',
      role: 'string',
      blocked: 'boolean',
      userId: 'integer',
      adminUserId: 'integer',
    },
  ),
};
