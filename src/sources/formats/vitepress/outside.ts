import type { Skip } from '../../files/source';
import { fold, inside, under } from '../../paths';
import { apart } from '../../reasons';
import type { NavNode } from '../../site';
import { addressOf, listedIn } from './sidebar';

const BLOG = /^(?:blogs?|_?posts)(?=\/|\.md$|$)/i;
/** With fewer pages beside it, the blog is the site. */
const LEAST_MANUAL = 5;

/** VitePress has no blog of its own, so one is known by its folder's name. `pages` are counted from `folder`. */
export function blogIn(
  folder: string,
  pages: string[],
  navigation: NavNode[],
): { names: string[]; leftOut: Skip[] } {
  const listed = listedIn(navigation);
  const manual = pages.filter((path) => !BLOG.test(path));
  const isListed = (name: string): boolean =>
    listed.filter((address) => address.split('/').includes(name)).length > 1;
  const names = [
    ...new Set(pages.flatMap((path) => (path.includes('/') && BLOG.exec(path)?.[0]) || [])),
  ].filter(
    // `posts` in a sidebar may well be the manual.
    (name) =>
      manual.length >= LEAST_MANUAL &&
      (/^blog/i.test(name) || (listed.length > LEAST_MANUAL && !isListed(name))),
  );
  const leftOut = names.flatMap((name) => [
    apart(under(folder, name), 'A blog'),
    { path: under(folder, `${name}.md`), reason: 'The front page of a blog, which stays out of the manual' },
  ]);
  return { names, leftOut };
}

/** The parts of the site that its navigation leads to and that have no file, such as a reference that a build writes. */
export function builtParts(navigation: NavNode[], pages: string[], prefix: string): string[] {
  const firstSegment = (address: string): string => fold(address.split('/', 1)[0] ?? '');
  const present = new Set(pages.map((path) => firstSegment(addressOf(path))));
  return listedIn(navigation)
    .map((address) => firstSegment(inside(prefix, address) ?? address))
    .filter((name) => name !== '' && !present.has(name));
}
