import { accessRoutes } from '../../../../contracts/access';
import { handle } from '../../../../platform/http/endpoint';
import { createMember } from './create-member';
import { searchDirectory } from './directory';
import { presentMe } from './me';
import { findMember, listMembers, presentMember } from './member';
import { updateMember } from './update-member';

export const memberEndpoints = [
  handle(accessRoutes.me, ({ actor }) => presentMe(actor)),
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
