import type { DraftState, Status } from '../../../../contracts/items';
import type { Actor } from '../../../../contracts/roles';
import { newId } from '../../../../platform/ids';
import type { CollectionRow } from '../collections/row';

export interface DraftFields {
  draftVersion: number | null;
  draftState: DraftState | null;
  /** Who opened it. */
  draftOwnerId: string | null;
  /** Opened by an author who does not own the item. */
  draftProposed: boolean;
  /** The version that was published when it was opened. */
  draftBase: number | null;
  /** Its first version. */
  draftFrom: number | null;
  /** Why it was last returned or rejected. */
  draftReason: string | null;
  /** When and at which version it was last submitted. */
  submittedAt: string | null;
  submittedVersion: number | null;
  publishAt: string | null;
}

export interface ItemRow extends DraftFields {
  id: string;
  tenantId: string;
  collectionId: string;
  /** These six follow the published version, or the draft until there is one. The write path sets them. */
  slug: string;
  title: string;
  tags: string[];
  position: number | null;
  /** Null takes the collection's. */
  language: string | null;
  /** What it shares with its translations. */
  translationKey: string | null;
  ownerId: string | null;
  /** The imported file: its path, a hash of what it gave, and the version that it became. */
  sourcePath: string | null;
  sourceHash: string | null;
  sourceVersion: number | null;
  /** Where that file would put it, once it has been moved from there. */
  sourcePlace: { collectionId: string; slug: string } | null;
  /** The latest version when a move last set its slug, and its position. Only later versions can change them. */
  placedVersion: number | null;
  orderedVersion: number | null;
  lastVersion: number;
  publishedVersion: number | null;
  /** When the published version went live. */
  publishedAt: string | null;
  archived: boolean;
  deletedAt: string | null;
  createdAt: string;
  updatedAt: string;
}

/** An item with what its collection says about it. */
export interface PlacedItem extends ItemRow {
  collectionSlug: string;
  collectionLanguage: string;
  openContributions: boolean;
}

export const NO_DRAFT: DraftFields = {
  draftVersion: null,
  draftState: null,
  draftOwnerId: null,
  draftProposed: false,
  draftBase: null,
  draftFrom: null,
  draftReason: null,
  submittedAt: null,
  submittedVersion: null,
  publishAt: null,
};

/** The columns that a change may set. */
export const CHANGING_KEYS = [
  ...(Object.keys(NO_DRAFT) as (keyof DraftFields)[]),
  'collectionId',
  'slug',
  'title',
  'tags',
  'position',
  'language',
  'translationKey',
  'ownerId',
  'sourcePath',
  'sourceHash',
  'sourceVersion',
  'sourcePlace',
  'placedVersion',
  'orderedVersion',
  'lastVersion',
  'publishedVersion',
  'publishedAt',
  'archived',
  'deletedAt',
  'updatedAt',
] as const satisfies (keyof ItemRow)[];

/** An item with no version yet: give it one with `withNewDraft` or `withNewPublished`. */
export function newItem(actor: Actor, collection: CollectionRow): PlacedItem {
  const now = new Date().toISOString();
  return {
    ...NO_DRAFT,
    id: newId(),
    tenantId: actor.tenantId,
    collectionId: collection.id,
    slug: '',
    title: '',
    tags: [],
    position: null,
    language: null,
    translationKey: null,
    ownerId: actor.memberId,
    sourcePath: null,
    sourceHash: null,
    sourceVersion: null,
    sourcePlace: null,
    placedVersion: null,
    orderedVersion: null,
    lastVersion: 0,
    publishedVersion: null,
    publishedAt: null,
    archived: false,
    deletedAt: null,
    createdAt: now,
    updatedAt: now,
    collectionSlug: collection.slug,
    collectionLanguage: collection.language,
    openContributions: collection.openContributions,
  };
}

/** The item once one more version is its draft, which `ownerId` opens if none is open. */
export function withNewDraft(item: PlacedItem, ownerId: string | null, proposed = false): PlacedItem {
  const version = item.lastVersion + 1;
  const opened = item.draftState === null && {
    draftState: 'draft' as const,
    draftOwnerId: ownerId,
    draftProposed: proposed,
    draftBase: item.publishedVersion,
    draftFrom: version,
  };
  return { ...item, ...opened, lastVersion: version, draftVersion: version };
}

/** The item once one more version is the published one. An open draft stays open. */
export function withNewPublished(item: PlacedItem): PlacedItem {
  return { ...item, lastVersion: item.lastVersion + 1, publishedVersion: item.lastVersion + 1 };
}

/** The item once its draft is live. It remembers which version was approved, to know a repeat. */
export function withDraftPublished(item: PlacedItem): PlacedItem {
  const { draftVersion, submittedVersion } = item;
  return { ...item, ...NO_DRAFT, submittedVersion, publishedVersion: draftVersion, archived: false };
}

/** The version that gives the item its address and title. */
export function faceVersion(item: ItemRow): number {
  return item.publishedVersion ?? item.draftVersion ?? item.lastVersion;
}

type Place = Pick<ItemRow, 'slug' | 'position'>;

/** Where a version puts its item: where it says, unless the item has been moved since. */
export function placeBy(item: ItemRow, number: number, version: Place): Place {
  return {
    slug: number <= (item.placedVersion ?? 0) ? item.slug : version.slug,
    position: number <= (item.orderedVersion ?? 0) ? item.position : version.position,
  };
}

/** As callers are shown it. The item's own slug stands for that of its face, which may have been taken. */
export function shownPlace(item: ItemRow, number: number, version: Place): Place {
  return { ...placeBy(item, number, version), ...(number === faceVersion(item) && { slug: item.slug }) };
}

export function isElsewhere(before: ItemRow, after: ItemRow): boolean {
  return before.slug !== after.slug || before.collectionId !== after.collectionId;
}

/** The item's status when the given version of it is looked at. */
export function statusAt(item: ItemRow, version: number): Status {
  if (item.draftState !== null && version !== item.publishedVersion && version >= (item.draftFrom ?? 0))
    return item.draftState;
  if (item.publishedVersion === null) return item.draftState ?? 'draft';
  return item.archived ? 'archived' : 'published';
}
