import type { Core } from '@strapi/strapi';
import type { ItemEvent, ItemEventName, ItemHappening } from '../contracts/services';
import { db } from '../platform/db';
import { log } from '../platform/log';
import { type Change, onItemsChanged } from '../plugins/content/server';
import { onItemErased } from '../plugins/erasure/server';

const BACK_TO_DRAFT: Record<string, ItemHappening> = { withdraw: 'withdrawn', reopen: 'reopened' };

/** Read from the item's states, not from the command: an import, a revert and a schedule all publish. */
function happenings({ before, after, added, operation }: Change): ItemHappening[] {
  const [was, is] = [before?.draftState ?? null, after.draftState];
  const isPublished = after.publishedVersion !== null && after.publishedVersion !== before?.publishedVersion;
  const all: (ItemHappening | false | null | undefined)[] = [
    !before && 'created',
    before && before.deletedAt !== null && after.deletedAt === null && 'restored',
    before && added && is !== null && 'saved',
    is !== was && is !== 'draft' && is,
    is === 'draft' && was !== null && was !== is && (BACK_TO_DRAFT[operation] ?? 'returned'),
    operation === 'discard' && 'discarded',
    operation === 'move' && 'moved',
    isPublished && 'published',
    after.archived !== (before?.archived ?? false) && (after.archived ? 'archived' : 'unarchived'),
    after.deletedAt !== null && !before?.deletedAt && 'deleted',
  ];
  return all.filter((one) => typeof one === 'string');
}

/** Tells Strapi's event hub of each change, in order, once it is committed. A listener can neither undo nor delay it. */
export function announceChanges(strapi: Core.Strapi): () => Promise<void> {
  let told = Promise.resolve();
  function tell(name: ItemEventName, event: ItemEvent): void {
    told = told
      .then(() => strapi.eventHub.emit(name, event))
      .catch((err: unknown) => log.error({ err, event: name }, 'A listener failed'));
  }
  onItemsChanged((actor, changes) => {
    const events = changes.flatMap((change) => {
      const { id, collectionId } = change.after;
      const event = {
        id,
        tenant: actor.tenantSlug,
        collectionId,
        version: change.subject,
        by: actor.memberId,
      };
      return happenings(change).map((what) => [`techdocs.item.${what}`, event] as const);
    });
    db.afterCommit(() => events.forEach(([name, event]) => tell(name, event)));
  });
  onItemErased(({ tenantSlug: tenant, memberId: by }, { id, collectionId, lastVersion: version }) =>
    db.afterCommit(() => tell('techdocs.item.erased', { id, tenant, collectionId, version, by })),
  );
  return () => told;
}
