import { LRUCache } from 'lru-cache';
import type { Item } from '../../../../contracts/items';
import type { Actor } from '../../../../contracts/roles';
import { encodeFields, PartlyEncoded } from '../../../../platform/http/encoded';
import { onNews } from '../changes/follow';
import { readText } from '../versions/load';
import type { VersionOutline } from '../versions/version';
import { findPublished } from './find-published';
import { faceVersion } from './item';
import { presentSummary } from './present';

interface Encoded {
  number: number;
  outline: VersionOutline;
  text: Buffer;
}

const CACHED_BYTES = 80 * 2 ** 20;
const OUTLINE_BYTES = 1000;

/** By item. Encoding a page's text would be most of the cost of sending it. */
const encoded = new LRUCache<string, Encoded>({
  maxSize: CACHED_BYTES,
  sizeCalculation: ({ text }) => OUTLINE_BYTES + text.length,
});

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

/** `getPublished`, for sending. */
export async function getPublishedJson(
  actor: Actor,
  id: string,
): Promise<PartlyEncoded<Item, 'markdown' | 'html' | 'toc'>> {
  const item = await findPublished(actor, id);
  const number = faceVersion(item);
  const kept = encoded.get(id);
  const { outline, text } = kept?.number === number ? kept : await encode(id, number);
  return new PartlyEncoded(await presentSummary(actor, item, 'face', outline, item.kin), text);
}
