import { itemUrl } from '../../../../contracts/addresses';
import type { Item, ItemSummary } from '../../../../contracts/items';
import type { Actor } from '../../../../contracts/roles';
import { seesDraft } from '../read-filter';
import { loadHeads, loadText, versionKey } from '../versions/load';
import { translationKeyOf, type VersionOutline } from '../versions/version';
import { actionsOn } from './actions';
import { faceVersion, shownPlace, statusAt, type PlacedItem } from './item';
import { loadPeople, type People } from './people';
import { loadKin, presentTranslations, type Kin } from './translations';

function draftFacts(item: PlacedItem, people: People): Partial<ItemSummary> {
  return {
    updatedAt: item.updatedAt,
    publishedVersion: item.publishedVersion,
    author: people(item.draftOwnerId),
    reason: item.draftReason ?? undefined,
    submittedAt: (item.draftState !== 'draft' && item.submittedAt) || undefined,
    publishAt: item.publishAt ?? undefined,
  };
}

function summary(
  actor: Actor,
  item: PlacedItem,
  { number, version, kin }: { number: number; version: VersionOutline; kin?: Kin | null },
  people: People,
): ItemSummary {
  const language = version.language ?? item.collectionLanguage;
  const { slug, position } = shownPlace(item, number, version);
  return {
    id: item.id,
    collectionId: item.collectionId,
    slug,
    url: itemUrl(actor.tenantSlug, item.collectionSlug, item.slug),
    sourcePath: item.sourcePath,
    title: version.title,
    description: version.description,
    tags: version.tags,
    language,
    translations: kin ? presentTranslations(actor, item, language, kin) : [],
    position,
    reviewBy: version.reviewBy,
    frontMatter: version.frontMatter,
    status: statusAt(item, number),
    version: number,
    ownerId: item.ownerId,
    createdAt: item.createdAt,
    // The row's own time would tell a reader that a draft is being worked on.
    updatedAt: item.publishedAt ?? item.updatedAt,
    publishedAt: item.publishedAt,
    can: actionsOn(actor, item),
    draftStatus: (seesDraft(actor, item) && item.draftState) || undefined,
    deletedAt: item.deletedAt ?? undefined,
    ...(number === item.draftVersion && draftFacts(item, people)),
  };
}

export type Side = 'face' | 'draft';

export function shownVersion(item: PlacedItem, side: Side): number {
  return (side === 'draft' && item.draftVersion) || faceVersion(item);
}

function authorsOf(items: PlacedItem[], side: Side): Promise<People> {
  return loadPeople(
    items.map((item) => (shownVersion(item, side) === item.draftVersion ? item.draftOwnerId : null)),
  );
}

/** `found` saves a query, where the item's own brought its kin along. */
export async function presentSummary(
  actor: Actor,
  item: PlacedItem,
  side: Side,
  version: VersionOutline,
  found?: Kin | null,
): Promise<ItemSummary> {
  const [kin] = found
    ? [found]
    : await loadKin(actor, [{ collectionId: item.collectionId, key: translationKeyOf(version) }]);
  return summary(
    actor,
    item,
    { number: shownVersion(item, side), version, kin },
    await authorsOf([item], side),
  );
}

export async function presentItem(
  actor: Actor,
  item: PlacedItem,
  side: Side,
  found?: Kin | null,
): Promise<Item> {
  const version = await loadText({ itemId: item.id, number: shownVersion(item, side) });
  const { markdown, html, toc } = version;
  return { ...(await presentSummary(actor, item, side, version, found)), markdown, html, toc };
}

export async function presentSummaries(
  actor: Actor,
  items: PlacedItem[],
  side: Side,
): Promise<ItemSummary[]> {
  const refs = items.map((item) => ({ item, itemId: item.id, number: shownVersion(item, side) }));
  const heads = await loadHeads(refs);
  const people = await authorsOf(items, side);
  const shown = refs.flatMap((ref) => {
    const version = heads.get(versionKey(ref));
    return version ? [{ ...ref, version }] : [];
  });
  const kin = await loadKin(
    actor,
    shown.map(({ item, version }) => ({ collectionId: item.collectionId, key: translationKeyOf(version) })),
  );
  return shown.map((one, index) => summary(actor, one.item, { ...one, kin: kin[index] }, people));
}
