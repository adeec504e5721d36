import { settings } from '../../../../settings';
import { LIMITS } from '../../../../contracts/limits';
import type { Actor } from '../../../../contracts/roles';
import { sql } from '../../../../platform/db';
import { errorMessage } from '../../../../platform/operator-error';
import { kindOf } from '../../../../sources/documents';
import { type CollectionRow, findAttachments } from '../../../content/server';
import type { ConvertedPage, Destination, FailedPage, Order } from '../convert/conversion';
import type { PlannedPage } from '../plan/plan';
import type { Run } from './run';
import { currentHash, isPutBack } from './standing';
import { workers } from './workers';

type Results = (ConvertedPage | FailedPage)[];

/** A batch is one transaction, for which readers of the embedded database wait. */
const BATCH_PAGES = 64;
const BATCH_BYTES = 320 * 1024;
/** Enough to keep the threads busy while one is written. */
const BATCHES_AHEAD = 3;

/** A Word or PDF file is a batch by itself, with a time limit of its own. */
function isSlow(path: string): boolean {
  return kindOf(path) === 'word' || kindOf(path) === 'pdf';
}

/** A PDF may be read twice: with its pictures, and then without. */
export function timeLimit(path: string): AbortSignal {
  return AbortSignal.timeout((LIMITS.renderSeconds + (isSlow(path) ? 2 * LIMITS.documentSeconds : 0)) * 1000);
}

export function destinationOf(actor: Actor, collection: CollectionRow): Destination {
  const attachmentBytes = settings.TECHDOCS_MAX_ATTACHMENT_MB * 2 ** 20;
  return { tenantSlug: actor.tenantSlug, collectionSlug: collection.slug, attachmentBytes };
}

function* inBatches(pages: PlannedPage[]): Generator<PlannedPage[]> {
  let batch: PlannedPage[] = [];
  let bytes = 0;
  for (const page of pages) {
    const size = isSlow(page.path) ? BATCH_BYTES + 1 : page.size;
    if (batch.length === BATCH_PAGES || (batch.length > 0 && bytes + size > BATCH_BYTES)) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    batch.push(page);
    bytes += size;
  }
  if (batch.length > 0) yield batch;
}

async function ordersFor({ actor, known, options }: Run, batch: PlannedPage[]): Promise<Order[]> {
  const ids = batch.flatMap(({ itemId }) => itemId ?? []);
  const attachments = ids.length === 0 ? [] : await findAttachments(actor, sql`a.item_id = ANY(${ids})`);
  return batch.map((page) => {
    const item = known.get(page.itemId ?? '');
    return {
      page,
      currentHash: item && !isPutBack(item, options) ? currentHash(item) : null,
      attachments: attachments.filter(({ itemId }) => itemId === item?.id),
    };
  });
}

function convert({ actor, collection }: Run, orders: Order[], planFile: string): Promise<Results> {
  const destination = destinationOf(actor, collection);
  return workers.run('convert', { orders, destination, planFile }, timeLimit(orders[0]?.page.path ?? ''));
}

/** For a batch whose thread ran out of time or memory. */
async function convertSingly(run: Run, orders: Order[], planFile: string): Promise<Results> {
  const results: Results = [];
  for (const order of orders) {
    const fail = (error: Error): Results => {
      const tooSlow = `The page took more than ${LIMITS.renderSeconds} s to render. Split it`;
      return [{ page: order.page, failure: error.name === 'AbortError' ? tooSlow : errorMessage(error) }];
    };
    results.push(...(await convert(run, [order], planFile).catch(fail)));
  }
  return results;
}

/** Converts the pages in threads, a few batches ahead of the caller. */
export async function* convertAll(run: Run, pages: PlannedPage[], planFile: string): AsyncGenerator<Results> {
  const ahead: { orders: Order[]; results: Promise<Results | null> }[] = [];
  async function* drain(left: number): AsyncGenerator<Results> {
    for (const { orders, results } of ahead.splice(0, Math.max(0, ahead.length - left))) {
      yield (await results) ?? (await convertSingly(run, orders, planFile));
    }
  }
  for (const batch of inBatches(pages)) {
    const orders = await ordersFor(run, batch);
    // A batch's time runs while it waits for a thread, so none waits behind more than one slow file.
    ahead.push({ orders, results: convert(run, orders, planFile).catch(() => null) });
    yield* drain(isSlow(batch[0]?.path ?? '') ? 1 : BATCHES_AHEAD);
  }
  yield* drain(0);
}
