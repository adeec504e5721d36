import { attachmentRoutes } from '../../../../contracts/attachments';
import { handle } from '../../../../platform/http/endpoint';
import { listAttachments } from './attachment';
import { sendAttachment } from './download';

/** Adding and removing attachments changes a draft, so those routes are moderation's. */
export const attachmentEndpoints = [
  handle(attachmentRoutes.list, ({ actor, params, query }) => listAttachments(actor, params.id, query)),
  handle(attachmentRoutes.download, ({ actor, params, ctx }) => sendAttachment(ctx, actor, params.id)),
];
