import { Readable } from 'node:stream';
import { reviewRoutes } from '../../../../contracts/analyses';
import { handle } from '../../../../platform/http/endpoint';
import { createReview, deleteReview, refreshReview, updateReview } from './commands';
import { reviewCsv } from './export';
import { findReview, getReview, listReviews } from './queries';
import { listRows } from './rows';

export const reviewEndpoints = [
  handle(reviewRoutes.list, ({ actor, query }) => listReviews(actor, query)),
  handle(reviewRoutes.create, ({ actor, body }) => createReview(actor, body)),
  handle(reviewRoutes.get, ({ actor, params }) => getReview(actor, params.id)),
  handle(reviewRoutes.update, ({ actor, params, body }) => updateReview(actor, params.id, body)),
  handle(reviewRoutes.delete, ({ actor, params }) => deleteReview(actor, params.id)),
  handle(reviewRoutes.rows, async ({ actor, params, query }) =>
    listRows(actor, await findReview(actor, params.id), query),
  ),
  handle(reviewRoutes.refresh, ({ actor, params }) => refreshReview(actor, params.id)),
  handle(reviewRoutes.export, async ({ actor, params, ctx }) => {
    const review = await findReview(actor, params.id);
    ctx.attachment(`${review.name.replace(/[\p{C}\\/:*?"<>|]+/gu, '-')}.csv`);
    ctx.type = 'text/csv; charset=utf-8';
    ctx.body = Readable.from(reviewCsv(actor, review));
  }),
];
