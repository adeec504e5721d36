import { CollectionFields, CollectionSlug } from '../../../../contracts/collections';
import type { ImportOptions } from '../../../../contracts/imports';
import type { Actor } from '../../../../contracts/roles';
import { invalid, validate } from '../../../../platform/problem';
import {
  type CollectionRow,
  createCollection,
  lookUpCollection,
  updateCollection,
} from '../../../content/server';
import type { Overview } from '../plan/plan';
import { isEncoding } from '../../../../sources/files/decode';

/** Refuses options that cannot work, and gives the collection if it exists. */
export async function checkOptions(
  actor: Actor,
  { collection, encoding }: ImportOptions,
): Promise<CollectionRow | undefined> {
  if (encoding !== undefined && !isEncoding(encoding)) {
    throw invalid(
      'encoding',
      `"${encoding}" is not known. Use a name such as windows-1250, shift_jis or gbk`,
    );
  }
  const existing = await lookUpCollection(actor, collection);
  if (!existing) validate(CollectionSlug, collection, 'collection');
  return existing;
}

/** The collection that the options name, made if need be and with the visibility that they give. */
export async function ensureCollection(actor: Actor, options: ImportOptions): Promise<CollectionRow> {
  const { collection: slug, visibility } = options;
  const existing = await checkOptions(actor, options);
  if (!existing) return createCollection(actor, { slug, visibility });
  return visibility && visibility !== existing.visibility
    ? updateCollection(actor, existing.id, { visibility })
    : existing;
}

/**
 * A collection with no name of its own takes the site's. It takes the language of a translated site, since that decides
 * which tree comes first; and that of any other while it is empty and has none of its own.
 */
export async function describeCollection(
  actor: Actor,
  collection: CollectionRow,
  site: Overview,
  isEmpty: boolean,
): Promise<CollectionRow> {
  // An older importer copied a name from a script as it was written, with its `${…}`.
  const name =
    (collection.name === collection.slug || collection.name.includes('${')) &&
    site.name !== collection.name &&
    CollectionFields.shape.name.safeParse(site.name).data;
  const isTranslated = site.pages.some((page) => page.language !== undefined);
  const language =
    (isTranslated || (isEmpty && collection.language === 'en')) &&
    site.language !== collection.language &&
    CollectionFields.shape.language.safeParse(site.language).data;
  if (!name && !language) return collection;
  return updateCollection(actor, collection.id, { ...(name && { name }), ...(language && { language }) });
}
