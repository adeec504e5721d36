import type { ApproveOptions } from '../../../contracts/moderation';
import type { Actor } from '../../../contracts/roles';
import {
  findItem,
  loadText,
  prepareEdit,
  withDraftPublished,
  withNewDraft,
  type VersionContent,
} from '../../content/server';
import { checkVersion } from './policy';
import { checkBase } from './publish';
import { publishDue } from './schedule';
import { takeStep, type StepCall } from './step';

interface Transformed {
  base: number;
  added: VersionContent;
}

/** Null when there is nothing to transform, or the transform changes nothing. */
async function transformed(
  actor: Actor,
  id: string,
  { transform }: ApproveOptions,
): Promise<Transformed | null> {
  if (transform === undefined) return null;
  const item = await findItem(actor, id, 'any');
  const base = item.draftVersion;
  if (base === null) return null;
  const added = await prepareEdit(actor, item, base, transform);
  return added.contentHash === (await loadText({ itemId: id, number: base })).contentHash
    ? null
    : { base, added };
}

/** Publishes the submitted version, or stops at approved when it is staged or scheduled. */
export async function approve(actor: Actor, id: string, call: StepCall & ApproveOptions): Promise<void> {
  const publishAt = call.publishAt === undefined ? null : new Date(call.publishAt).toISOString();
  const stages = publishAt !== null || call.targetSet === 'moderation.approved';
  const edit = await transformed(actor, id, call);
  return takeStep(actor, id, stages ? 'stage' : 'approve', call, {
    isRepeat: (item) => (stages ? item.publishAt === publishAt && !edit : item.submittedVersion !== null),
    async apply(item) {
      checkVersion(edit?.base, item.draftVersion);
      checkBase(item, call.force);
      const approved = {
        ...(edit ? withNewDraft(item, actor.memberId) : item),
        submittedVersion: item.draftVersion,
      };
      if (publishAt !== null) await publishDue.enqueue({}, { startAfter: new Date(publishAt) });
      return {
        operation: 'approve',
        added: edit?.added,
        details: call.force ? { forced: true } : undefined,
        after: stages
          ? { ...approved, draftState: 'approved', draftBase: item.publishedVersion, publishAt }
          : withDraftPublished(approved),
      };
    },
  });
}
