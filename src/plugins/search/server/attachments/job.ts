import { setTimeout as sleep } from 'node:timers/promises';
import { LIMITS } from '../../../../contracts/limits';
import { db, sql } from '../../../../platform/db';
import { BucketError } from '../../../../platform/bucket';
import { defineJob, type Job } from '../../../../platform/jobs';
import { log } from '../../../../platform/log';
import { canExtract, DocumentError } from '../../../../sources/documents';
import { failureOf } from '../../../../sources/files/read-text';
import type { AttachmentRow } from '../../../content/server';
import { isFilling } from '../semantic/queue';
import { textOf } from './file-text';
import { indexAttachment } from './index-attachment';
import * as queue from './queue';

const BUCKET_PAUSE_SECONDS = 60;
const ATTEMPTS = 3;
/** After this long, the next tenant has its turn. */
const TURN_MS = 10_000;
const IMPORT_PAUSE_MS = 1_000;
const CUT = `Only its first ${LIMITS.attachmentCharacters.toLocaleString('en')} characters are searched.`;
const INTERRUPTED = 'The hub stopped each time that it read this file.';

async function read(file: queue.Claimed, signal: AbortSignal): Promise<void> {
  if (file.attempts > ATTEMPTS) return queue.settle(file, 'failed', INTERRUPTED);
  try {
    const { sections, isCut } = await textOf(file);
    await indexAttachment(file, sections, signal);
    await queue.settle(file, 'done', isCut ? CUT : null);
  } catch (error) {
    if (signal.aborted) return queue.giveBack(file);
    if (error instanceof BucketError) return queue.giveBack(file, BUCKET_PAUSE_SECONDS);
    const mayPass = !(error instanceof DocumentError);
    if (mayPass && file.attempts < ATTEMPTS) return queue.postpone(file, failureOf(error));
    log.info({ attachment: file.id, cause: failureOf(error) }, 'An attachment cannot be searched');
    await queue.settle(file, 'failed', failureOf(error));
  }
}

/** Reads a tenant's pending attachments into the index. */
export const readAttachments: Job<{ tenantId: string }> = defineJob({
  name: 'search-read-attachments',
  coalesce: true,
  timeoutSeconds: queue.LEASE_SECONDS,
  async run({ tenantId }, { signal }) {
    for (const end = Date.now() + TURN_MS; Date.now() < end;) {
      signal.throwIfAborted();
      // An import gets the processor first.
      if (await isFilling()) {
        await sleep(IMPORT_PAUSE_MS, undefined, { signal });
        continue;
      }
      const file = await queue.claimNext(tenantId);
      if (!file) break;
      await read(file, signal);
    }
    const due = await queue.nextDue(tenantId);
    if (!due) return;
    if (due <= new Date()) return wake(tenantId);
    // Under a key of its own, or it would swallow the job of a file that comes meanwhile.
    await readAttachments.enqueue({ tenantId }, { key: `${tenantId} ${due.getTime()}`, startAfter: due });
  },
});

function wake(tenantId: string): Promise<void> {
  return readAttachments.enqueue({ tenantId }, { key: tenantId });
}

/** Call it in the transaction that adds them. */
export async function readNew(attachments: AttachmentRow[]): Promise<void> {
  const worded = attachments.filter(({ mediaType }) => canExtract(mediaType));
  if (worded.length === 0) return;
  await queue.addNew(sql`a.document_id = ANY(${worded.map(({ id }) => id)}::text[])`);
  for (const tenantId of new Set(worded.map((file) => file.tenantId))) await wake(tenantId);
}

export async function readAgain(tenantId: string, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  await queue.addAgain(ids);
  await wake(tenantId);
}

/** At each start: the files that an earlier release stored, and those that a stopped hub left half read. */
export async function readUnread(): Promise<void> {
  const types = await db.column<string>(sql`SELECT DISTINCT media_type FROM attachments`);
  await queue.addNew(sql`a.media_type = ANY(${types.filter((type) => canExtract(type))}::text[])`);
  for (const tenantId of await queue.releaseAll()) await wake(tenantId);
}
