import { ASSIST_KINDS, assistRoutes as routes } from '../../../contracts/assist';
import { clientLeft } from '../../../platform/http/connection';
import { handle } from '../../../platform/http/endpoint';
import { definePlugin } from '../../../platform/plugin';
import { onItemsChanged } from '../../content/server';
import { countCall } from '../../models/server';
import { runAssist } from './assists/run-assist';
import { nightlyJob, suggestForBatch, suggestForNew } from './stored/occasions';
import { suggestJob } from './stored/suggest-job';
import { dismissSuggestion, listSuggestions } from './stored/suggestions';

export default definePlugin({
  name: 'assist',
  endpoints: [
    ...ASSIST_KINDS.map((kind) =>
      handle(routes[kind], async ({ actor, body, ctx }) => {
        await countCall(actor);
        return runAssist(actor, kind, body, clientLeft(ctx));
      }),
    ),
    handle(routes.batch, async ({ actor, body }) => {
      await countCall(actor);
      return { queued: await suggestForBatch(actor, body) };
    }),
    handle(routes.suggestions, ({ actor, params }) => listSuggestions(actor, params.id)),
    handle(routes.dismiss, ({ actor, params }) => dismissSuggestion(actor, params.id, params.kind)),
  ],
  jobs: [suggestJob, nightlyJob],
  register: () => onItemsChanged(suggestForNew),
});
