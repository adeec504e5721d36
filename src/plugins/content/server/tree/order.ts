import { FRONT_PAGE } from '../../../../contracts/addresses';

interface Ranked {
  slug: string;
  position: number | null;
}

const naturalOrder = new Intl.Collator('en', { numeric: true }).compare;

export function nameOf(slug: string): string {
  const words = slug.slice(slug.lastIndexOf('/') + 1).replace(/[-_]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The front page, then the stated order, then the rest by name. */
export function inReadingOrder<Entry extends Ranked>(entries: Entry[]): Entry[] {
  const rank = ({ slug, position }: Entry): number =>
    slug === FRONT_PAGE ? -Number.MAX_VALUE : (position ?? Number.MAX_VALUE);
  // Sites name their partials and templates with a leading underscore.
  const aside = ({ slug }: Entry): number => Number(/(?:^|\/)_[^/]*$/.test(slug));
  return entries.sort((a, b) => rank(a) - rank(b) || aside(a) - aside(b) || naturalOrder(a.slug, b.slug));
}

/** Each place's parent. Of places that hold one another, the first by slug goes to the top. */
export function parentsOf(places: { slug: string; parent: string }[]): Map<string, string> {
  const parents = new Map(places.map(({ slug, parent }) => [slug, parent]));
  const seen = new Set(['']);
  for (const { slug } of places) {
    const path: string[] = [];
    let at = slug;
    for (; !seen.has(at); at = parents.get(at) ?? '') {
      seen.add(at);
      path.push(at);
    }
    const [first] = path.includes(at) ? path.slice(path.indexOf(at)).sort() : [];
    if (first !== undefined) parents.set(first, '');
  }
  return parents;
}

/** A slug without its last segment; empty at the top. */
export function folderOf(slug: string): string {
  return slug.slice(0, Math.max(0, slug.lastIndexOf('/')));
}
