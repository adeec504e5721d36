import { LRUCache } from 'lru-cache';
import type { Item } from '../../../../contracts/items';
import type { Actor } from '../../../../contracts/roles';
import { encodeFields, PartlyEncoded } from '../../../../platform/http/encoded';
import { onNews } from '../changes/follow';
import { readText } from '../versions/load';
import type { VersionOutline } from '../versions/version';
import { findPublished, findWritten } from './find-published';
import { faceVersion } from './item';
import { presentSummary } from './present';

interface Encoded {
  number: number;
  outline: VersionOutline;
  text: Buffer;
}

const CACHED_BYTES = 80 * 2 ** 20;
const OUTLINE_BYTES = 1000;
const ASKED_LATELY = 5000;

/** By item. Encoding a page's text would be most of the cost of sending it. */
const encoded = new LRUCache<string, Encoded>({
  maxSize: CACHED_BYTES,
  sizeCalculation: ({ text }) => OUTLINE_BYTES + text.length,
});

/** A page is kept from its second reading on, so that a crawl does not push out those that people come back to. */
const askedFor = new LRUCache<string, true>({ max: ASKED_LATELY });

onNews(({ changed, hasGap }) => {
  if (hasGap) encoded.clear();
  for (const [, , itemId] of changed) if (itemId !== null) encoded.delete(itemId);
});

async function encode(itemId: string, number: number): Promise<Encoded> {
  const { markdown, html, toc, ...outline } = await readText({ itemId, number });
  const made = { number, outline, text: encodeFields({ markdown, html, toc }) };
  encoded.set(itemId, made);
  return made;
}

async function readOnce(actor: Actor, id: string): Promise<Item> {
  const item = await findWritten(actor, id);
  askedFor.set(item.id, true);
  const { outline, kin, markdown, html, toc } = item;
  return Object.assign(await presentSummary(actor, item, 'face', outline, kin), { markdown, html, toc });
}

/** `getPublished`, for sending. */
export async function getPublishedJson(
  actor: Actor,
  id: string,
): Promise<Item | PartlyEncoded<Item, 'markdown' | 'html' | 'toc'>> {
  if (!encoded.has(id) && !askedFor.has(id)) return readOnce(actor, id);
  const item = await findPublished(actor, id);
  const number = faceVersion(item);
  const kept = encoded.get(id);
  const { outline, text } = kept?.number === number ? kept : await encode(id, number);
  return new PartlyEncoded(await presentSummary(actor, item, 'face', outline, item.kin), text);
}
