import { searchHistoryRoutes } from '../../../../contracts/shelves';
import { handle, type Endpoint } from '../../../../platform/http/endpoint';
import { addPastSearch, clearHistory, forgetSearch, getPastSearch, listPastSearches } from './past-searches';
import { saveSearches } from './remember';

function afterSaving(endpoint: Endpoint): Endpoint {
  return { ...endpoint, run: (call) => saveSearches().then(() => endpoint.run(call)) };
}

export const historyEndpoints = [
  handle(searchHistoryRoutes.list, ({ actor, query }) => listPastSearches(actor, query)),
  handle(searchHistoryRoutes.add, ({ actor, body }) => addPastSearch(actor, body.q)),
  handle(searchHistoryRoutes.clear, ({ actor }) => clearHistory(actor)),
  handle(searchHistoryRoutes.get, ({ actor, params }) => getPastSearch(actor, params.id)),
  handle(searchHistoryRoutes.delete, ({ actor, params }) => forgetSearch(actor, params.id)),
].map(afterSaving);
