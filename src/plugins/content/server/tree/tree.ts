import type { Trail, TreeNode } from '../../../../contracts/collections';
import { closestLanguage } from '../../../../contracts/languages';
import type { Actor } from '../../../../contracts/roles';
import { findCollection } from '../collections/collection';
import type { CollectionRow } from '../collections/row';
import { inOrder, isTranslated } from '../collections/languages';
import { Outline } from './outline';
import { loadPlaces, type Place } from './places';

/** More than the deepest slug inside the deepest section that an import makes. */
const MOST_LEVELS = 64;

function tidy(slug = ''): string {
  return slug.split('/').filter(Boolean).join('/');
}

/** The language of the page at the slug; else, of those that it holds, the wanted one or the collection's. */
async function languageAt(
  actor: Actor,
  collection: CollectionRow,
  { places, slug, wanted }: { places: Place[]; slug: string; wanted?: string },
): Promise<string | null> {
  if (!(await isTranslated(actor, collection))) return null;
  const page = places.find((place) => place.slug === slug)?.page;
  if (page) return page.language ?? collection.language;
  const held = inOrder(
    collection,
    places.flatMap(({ languages }) => languages),
  );
  return closestLanguage(held, wanted ?? collection.language) ?? held[0] ?? collection.language;
}

export async function collectionTree(
  actor: Actor,
  idOrSlug: string,
  options: { under?: string; depth?: number; language?: string },
): Promise<TreeNode[]> {
  const collection = await findCollection(actor, idOrSlug);
  const [under, depth = MOST_LEVELS] = [tidy(options.under), options.depth];
  const load = (opened: string[] | 'all'): Promise<Place[]> =>
    loadPlaces(actor, collection.id, under, opened);
  const places = await load(depth === MOST_LEVELS ? 'all' : [under]);
  const language = options.language ?? (await languageAt(actor, collection, { places, slug: under }));
  const outline = new Outline(actor, collection, places, language);
  if (depth === 1 || depth === MOST_LEVELS) return outline.nodesIn(under, depth);
  // Only now is it known which places lie within the depth.
  return new Outline(actor, collection, await load(outline.opened(under, depth)), language).nodesIn(
    under,
    depth,
  );
}

export async function collectionTrail(
  actor: Actor,
  idOrSlug: string,
  options: { slug: string; language?: string },
): Promise<Trail> {
  const collection = await findCollection(actor, idOrSlug);
  const slug = tidy(options.slug);
  const places = await loadPlaces(actor, collection.id, slug, []);
  const language = await languageAt(actor, collection, { places, slug, wanted: options.language });
  return { language, nodes: new Outline(actor, collection, places, language).trailTo(slug) };
}
