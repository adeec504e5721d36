import { definePlugin } from '../../../platform/plugin';
import { onAttachmentsAdded, onCollectionChanged, onItemsChanged } from '../../content/server';
import { retireReplaced } from './attachments/follow-items';
import { readAttachments, readNew, readUnread } from './attachments/job';
import { searchEndpoints } from './endpoints';
import { changeLanguage } from './indexing/change-language';
import { reindex } from './indexing/reindex';
import { startTidying } from './indexing/tidy';
import { upgradeIfOutdated, upgradeIndex } from './indexing/upgrade';
import { startFollowing } from './memory/indexes';
import { Pipeline } from './semantic/pipeline';
import { pruneVectors } from './semantic/prune';
import { followAllLanguages } from './semantic/reach';
import { searchStatus } from './status';

const pipeline = new Pipeline();
let stops: (() => void)[] = [];

export default definePlugin({
  name: 'search',
  endpoints: searchEndpoints,
  jobs: [changeLanguage, pruneVectors, readAttachments, upgradeIndex],
  register() {
    onItemsChanged(({ tenantId }, changes) => reindex(tenantId, changes));
    onAttachmentsAdded(retireReplaced);
    onAttachmentsAdded(readNew);
    onCollectionChanged(async ({ tenantId }, before, after) => {
      if (before.language !== after.language)
        await changeLanguage.enqueue({ tenantId, collectionId: after.id });
    });
  },
  async start() {
    await readUnread();
    await upgradeIfOutdated();
    await followAllLanguages();
    pipeline.start();
    stops = [startFollowing(), startTidying()];
  },
  stop() {
    for (const stop of stops) stop();
    return pipeline.stop();
  },
  ready: () => pipeline.health(),
  status: searchStatus,
});
