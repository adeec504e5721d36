import type { EditableFields, Item } from '../../../../contracts/items';

/** A page as the editor's fields hold it. */
export interface Form {
  collectionId: string;
  title: string;
  description: string;
  tags: string[];
  markdown: string;
  slug: string;
  position: string;
  reviewBy: string;
  language: string;
}

/** The fields that differ from what is saved. */
export type Edits = Partial<Form>;

export function formOf(item: Item | null, collectionId: string): Form {
  return {
    collectionId: item?.collectionId ?? collectionId,
    title: item?.title ?? '',
    description: item?.description ?? '',
    tags: item?.tags ?? [],
    markdown: item?.markdown ?? '',
    slug: item?.slug ?? '',
    position: String(item?.position ?? ''),
    reviewBy: item?.reviewBy ?? '',
    language: item?.language ?? '',
  };
}

export function differing(edits: Edits, from: Edits): Edits {
  const same = (a: unknown, b: unknown): boolean =>
    a === b || (Array.isArray(a) && JSON.stringify(a) === JSON.stringify(b));
  return Object.fromEntries(
    Object.entries(edits).filter(([name, value]) => !same(value, from[name as keyof Form])),
  );
}

export function hasEdits(edits: Edits): boolean {
  return Object.keys(edits).length > 0;
}

/** An emptied title or address is left out, so the hub keeps it or makes one. */
export function snapshotOf({
  title,
  description,
  tags,
  markdown,
  slug,
  position,
  reviewBy,
  language,
}: Edits): EditableFields {
  return {
    title: title?.trim() || undefined,
    description,
    tags,
    markdown,
    slug: slug?.trim() || undefined,
    position: position === '' ? null : position === undefined ? undefined : Number(position),
    reviewBy: reviewBy === '' ? null : reviewBy,
    language: language?.trim() === '' ? null : language,
  };
}
