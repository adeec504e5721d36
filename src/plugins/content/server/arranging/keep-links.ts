/** A relative link is counted from its page's address. A moved page gets a version in which such links lead where they did. */
import { setImmediate } from 'node:timers/promises';
import { collectionUrl, itemUrl, parsePageUrl } from '../../../../contracts/addresses';
import type { Actor } from '../../../../contracts/roles';
import {
  linkAddress,
  rewriteLinks,
  type FoundLink,
  type PageBase,
  type Rendered,
} from '../../../../markdown';
import { db, sql } from '../../../../platform/db';
import { commitChange } from '../items/commit';
import { withNewDraft, withNewPublished, type PlacedItem } from '../items/item';
import { assembleVersion } from '../versions/build';
import { loadText, versionKey } from '../versions/load';
import { fieldsOf, renderPatiently } from '../versions/prepare';
import type { VersionRef } from '../versions/version';
import type { MovePlan } from './plan-move';

/** The new texts, by the `versionKey` of the versions that they replace. */
export type Relinked = Map<string, { markdown: string; rendered: Rendered }>;

/** Spares the parser the pages whose links are all absolute, as those of an import are. */
const MAY_BE_RELATIVE = String.raw`\[\[|\{\{|(\]\(|\]:|href\s*=)\s*[<"']?(?![\s<"'/#]|[a-z][a-z0-9+.-]*:)`;

function nameOf(slug: string): string {
  return slug.slice(slug.lastIndexOf('/') + 1);
}

function rewriter(
  actor: Actor,
  { from, to, renamed }: MovePlan,
): (link: FoundLink, was: PageBase, is: PageBase) => string | null {
  const names = new Set([...renamed.values()].map(nameOf));
  return (link, was, is) => {
    const [old, next] = [linkAddress(link, was), linkAddress(link, is)];
    const target = link.kind === 'link' && old !== next ? parsePageUrl(old) : null;
    if (!target) return null;
    const spot = from.at(target.slug);
    // A bare name finds its page in any folder.
    if (!spot && names.has(target.slug) && parsePageUrl(next)?.slug === target.slug) return null;
    const slug = spot && renamed.get(spot);
    if (slug === undefined) return old;
    const moved = itemUrl(actor.tenantSlug, to.collection.slug, slug) + old.replace(/^[^?#]*/, '');
    return moved === next ? null : moved;
  };
}

/** May wait for a thread, so call it before the transaction. */
export async function prepareLinks(actor: Actor, plan: MovePlan): Promise<Relinked> {
  const moves = new Map(
    [...plan.renamed].flatMap(([{ page }, slug]) => (page ? [[page.id, [page.slug, slug]] as const] : [])),
  );
  const refs = await db.rows<VersionRef>(sql`
    SELECT v.item_id, v.number FROM items i
    JOIN item_versions v ON v.item_id = i.document_id AND v.number IN (i.published_version, i.draft_version)
    WHERE i.document_id = ANY(${[...moves.keys()]}) AND v.markdown ~* ${MAY_BE_RELATIVE}`);
  const rewrite = rewriter(actor, plan);
  const relinked: Relinked = new Map();
  for (const ref of refs) {
    const [oldSlug = '', newSlug = ''] = moves.get(ref.itemId) ?? [];
    const was = { collectionUrl: collectionUrl(actor.tenantSlug, plan.from.collection.slug), slug: oldSlug };
    const is = { collectionUrl: collectionUrl(actor.tenantSlug, plan.to.collection.slug), slug: newSlug };
    const text = (await loadText(ref)).markdown;
    const markdown = rewriteLinks(text, (link) => rewrite(link, was, is));
    if (markdown !== text)
      relinked.set(versionKey(ref), { markdown, rendered: await renderPatiently(markdown, is) });
    await setImmediate();
  }
  return relinked;
}

function withRelinked(item: PlacedItem, number: number): PlacedItem {
  const next = item.lastVersion + 1;
  const follow = (version: number | null): number | null => (version === number ? next : version);
  const after =
    number === item.publishedVersion ? withNewPublished(item) : withNewDraft(item, item.draftOwnerId);
  // It is the same text to a draft that is based on it, and to the file that it came from.
  return { ...after, draftBase: follow(item.draftBase), sourceVersion: follow(item.sourceVersion) };
}

export async function saveLinks(actor: Actor, moved: PlacedItem, relinked: Relinked): Promise<void> {
  let item = moved;
  for (const number of [moved.publishedVersion, moved.draftVersion]) {
    const text = number && relinked.get(versionKey({ itemId: item.id, number }));
    if (!text) continue;
    item = await commitChange(actor, {
      before: item,
      after: withRelinked(item, number),
      added: assembleVersion({ ...(await fieldsOf(item, number)), markdown: text.markdown }, text.rendered),
      operation: 'relink',
      note: 'Its relative links were spelled out, so that they lead where they did before the move',
    });
  }
}
