import { definePlugin } from '../../../platform/plugin';
import { onCollectionChanged, onItemsChanged } from '../../content/server';
import { searchEndpoints } from './endpoints';
import { changeLanguage } from './indexing/change-language';
import { reindex } from './indexing/reindex';
import { startTidying } from './indexing/tidy';
import { Pipeline } from './semantic/pipeline';
import { pruneVectors } from './semantic/prune';
import { embeddingStatus } from './semantic/status';

const pipeline = new Pipeline();
let stopTidying: (() => void) | undefined;

export default definePlugin({
  name: 'search',
  endpoints: searchEndpoints,
  jobs: [changeLanguage, pruneVectors],
  register() {
    onItemsChanged(({ tenantId }, changes) => reindex(tenantId, changes));
    onCollectionChanged(async ({ tenantId }, before, after) => {
      if (before.language !== after.language)
        await changeLanguage.enqueue({ tenantId, collectionId: after.id });
    });
  },
  start() {
    pipeline.start();
    stopTidying = startTidying();
  },
  stop() {
    stopTidying?.();
    return pipeline.stop();
  },
  ready: () => pipeline.health(),
  status: embeddingStatus,
});
