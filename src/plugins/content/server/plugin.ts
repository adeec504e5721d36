import { definePlugin } from '../../../platform/plugin';
import { arrangingEndpoints } from './arranging/endpoints';
import { storedAddresses } from './attachments/stored-addresses';
import { attachmentEndpoints } from './attachments/endpoints';
import { startPruning } from './changes/prune';
import { collectionEndpoints } from './collections/endpoints';
import { itemEndpoints } from './items/endpoints';
import { linkEndpoints } from './links/endpoints';
import { templateEndpoints } from './templates/endpoints';

let stopPruning: (() => void) | undefined;

export default definePlugin({
  name: 'content',
  rewrites: [storedAddresses],
  endpoints: [
    ...collectionEndpoints,
    ...itemEndpoints,
    ...attachmentEndpoints,
    ...linkEndpoints,
    ...arrangingEndpoints,
    ...templateEndpoints,
  ],
  start: () => void (stopPruning = startPruning()),
  stop: () => stopPruning?.(),
});
