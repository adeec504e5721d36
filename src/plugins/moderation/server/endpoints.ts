import type { Context } from 'koa';
import { settings } from '../../../settings';
import { attachmentRoutes } from '../../../contracts/attachments';
import { moderationRoutes as routes, type StepOptions } from '../../../contracts/moderation';
import { handle } from '../../../platform/http/endpoint';
import { basedOn } from '../../../platform/http/input';
import { receiveUpload } from '../../../platform/http/upload';
import { getWorkingCopy, impliedSet, listItems, runBulk, withEtag } from '../../content/server';
import { approve } from './approve';
import { archive, unarchive } from './archive';
import { attach } from './attachments/attach';
import { setAttachmentDeleted } from './attachments/detach';
import { compareVersions } from './diff/compare';
import { discardDraft } from './drafts/discard';
import { getDraft } from './drafts/get';
import { openDraft } from './drafts/open';
import { saveDraft } from './drafts/save';
import { publish } from './publish';
import { reject, reopen } from './reject';
import { submit, withdraw } from './submit';

const ATTACHMENT_BYTES = Math.round(settings.TECHDOCS_MAX_ATTACHMENT_MB * 2 ** 20);

/** The body, with the version from `If-Match` and the options from the query. */
function optionsOf<Body extends StepOptions, Query>(call: {
  body: Body;
  query: Query;
  ctx: Context;
}): Body & Query {
  return { ...call.body, ...call.query, version: basedOn(call.ctx, call.body.version) };
}

export const endpoints = [
  handle(routes.openDraft, async ({ actor, params, body, ctx }) =>
    withEtag(ctx, await openDraft(actor, params.id, { ...body, version: basedOn(ctx, body.version) })),
  ),
  handle(routes.saveDraft, async ({ actor, params, body, ctx }) =>
    withEtag(ctx, await saveDraft(actor, params.id, { ...body, version: basedOn(ctx, body.version) })),
  ),
  handle(routes.getDraft, async ({ actor, params, ctx }) => withEtag(ctx, await getDraft(actor, params.id))),
  handle(routes.getWorkingCopy, async ({ actor, params, ctx }) =>
    withEtag(ctx, await getWorkingCopy(actor, params.id)),
  ),
  handle(routes.diff, ({ actor, params, query }) => compareVersions(actor, params.id, query)),
  handle(routes.reviewQueue, ({ actor, query }) =>
    listItems(actor, { ...query, set: 'moderation.submitted' }, 'submittedAt'),
  ),

  handle(routes.discardDraft, (call) => discardDraft(call.actor, call.params.id, optionsOf(call))),
  handle(routes.submit, (call) => submit(call.actor, call.params.id, optionsOf(call))),
  handle(routes.withdraw, (call) => withdraw(call.actor, call.params.id, optionsOf(call))),
  handle(routes.approve, (call) => approve(call.actor, call.params.id, optionsOf(call))),
  handle(routes.publish, (call) => publish(call.actor, call.params.id, optionsOf(call))),
  handle(routes.return, (call) => reject(call.actor, call.params.id, { ...optionsOf(call), final: false })),
  handle(routes.reject, (call) => reject(call.actor, call.params.id, optionsOf(call))),
  handle(routes.reopen, (call) => reopen(call.actor, call.params.id, optionsOf(call))),
  handle(routes.archive, (call) => archive(call.actor, call.params.id, optionsOf(call))),
  handle(routes.unarchive, (call) => unarchive(call.actor, call.params.id, optionsOf(call))),

  handle(routes.bulkApprove, ({ actor, query, body }) =>
    runBulk(actor, body, impliedSet(body.filter) ?? 'moderation.submitted', (id) =>
      approve(actor, id, { ...body.options, ...query, version: body.options.versions?.[id] }),
    ),
  ),
  handle(routes.bulkReject, ({ actor, query, body }) =>
    runBulk(actor, body, impliedSet(body.filter) ?? 'moderation.submitted', (id) =>
      reject(actor, id, { ...body.options, ...query, version: body.options.versions?.[id] }),
    ),
  ),

  handle(attachmentRoutes.upload, ({ actor, params, ctx }) =>
    attach(actor, params.id, () => receiveUpload(ctx, ATTACHMENT_BYTES)),
  ),
  handle(attachmentRoutes.delete, ({ actor, params }) => setAttachmentDeleted(actor, params.id, true)),
  handle(attachmentRoutes.restore, ({ actor, params }) => setAttachmentDeleted(actor, params.id, false)),
];
