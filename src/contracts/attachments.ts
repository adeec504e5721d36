import { z } from 'zod';
import { Id, PageQuery, Time } from './common';
import { route } from './route';

export const Attachment = z
  .object({
    id: Id,
    name: z.string(),
    mediaType: z.string(),
    size: z.int(),
    url: z.string(),
    published: z.boolean().describe('False until the draft that brought it goes live'),
    createdAt: Time,
  })
  .meta({ id: 'Attachment' });
export type Attachment = z.output<typeof Attachment>;

export const attachmentRoutes = {
  list: route({
    method: 'GET',
    path: '/api/items/:id/attachments',
    capability: 'Content.Read',
    summary: "An item's attachments",
    query: PageQuery,
    response: z.array(Attachment),
    paged: true,
  }),
  upload: route({
    method: 'POST',
    path: '/api/items/:id/attachments',
    capability: 'Content.EditOwn',
    summary: "Attach the multipart field `file` to the item's draft, opening one if need be",
    consumes: ['multipart/form-data'],
    response: Attachment,
    status: 201,
  }),
  download: route({
    method: 'GET',
    path: '/api/attachments/:id',
    capability: 'Content.Read',
    summary: "An attachment's bytes; honours Range and If-None-Match",
    cookie: true,
    produces: ['*/*'],
  }),
  delete: route({
    method: 'DELETE',
    path: '/api/attachments/:id',
    capability: 'Content.EditOwn',
    summary: 'Take an attachment off its item. Only a moderator can, once it is live',
  }),
  restore: route({
    method: 'POST',
    path: '/api/attachments/:id/restore',
    capability: 'SoftDelete.Restore',
    summary: 'Bring a deleted attachment back',
  }),
};
