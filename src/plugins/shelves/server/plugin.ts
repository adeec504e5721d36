import { definePlugin } from '../../../platform/plugin';
import { defineScope, onSearched } from '../../search/server';
import { historyEndpoints } from './history/endpoints';
import { rememberSearch, saveSearches } from './history/remember';
import { shelfEndpoints } from './shelves/endpoints';
import { resolveShelves } from './shelves/scope';

export default definePlugin({
  name: 'shelves',
  endpoints: [...shelfEndpoints, ...historyEndpoints],
  register() {
    defineScope('shelf', resolveShelves);
    onSearched(rememberSearch);
  },
  stop: saveSearches,
});
