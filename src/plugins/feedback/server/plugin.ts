import { feedbackRoutes as routes } from '../../../contracts/feedback';
import { handle } from '../../../platform/http/endpoint';
import { definePlugin } from '../../../platform/plugin';
import { onQuestionAnswered } from '../../chat/server';
import { onSearched } from '../../search/server';
import { countQuery, saveCounts } from './searches/count';
import { forgetOldSearches } from './searches/forget';
import { searchReport } from './searches/report';
import { voteReport } from './votes/report';
import { vote } from './votes/vote';

export default definePlugin({
  name: 'feedback',
  endpoints: [
    handle(routes.searches, ({ actor, query }) => searchReport(actor, query)),
    handle(routes.vote, ({ actor, params, body, ctx }) => vote(actor, params.id, body.helpful, ctx.ip)),
    handle(routes.votes, ({ actor, query }) => voteReport(actor, query)),
  ],
  jobs: [forgetOldSearches],
  register() {
    onSearched(({ tenantId }, { q, page, uncounted }, { total }) => {
      if (page === 1 && !uncounted) countQuery(tenantId, q, total > 0);
    });
    onQuestionAnswered(({ tenantId, role }, question, found) => {
      // Nothing of a visitor's chat may be stored.
      if (role !== 'anonymous') countQuery(tenantId, question, found);
    });
  },
  stop: saveCounts,
});
