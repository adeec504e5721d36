import { FRONT_PAGE } from '../../../contracts/addresses';
import { inside, naturalSlug, stemOf, under } from '../../paths';
import { sitePath } from '../../placement';
import type { PageHead, Site } from '../../site';
import { asRecord, asText } from '../../values';

const WILDCARD = /\/?(?::\w+\*?|\*)$/;
const LONGEST_CHAIN = 3;

/** Gives each page the old addresses that lead to it. */
export function addRedirects(redirects: unknown[], heads: PageHead[], site: Site): void {
  const slugOf = (address: string): string =>
    naturalSlug(
      `${sitePath(site, under(site.contentRoot, address.replace(/^\/|\/?(?:[#?].*)?$/gs, '')))}.md`,
    );
  const pages = new Map(heads.map((head) => [naturalSlug(`${stemOf(sitePath(site, head.path))}.md`), head]));
  const lead = (slug: string, head: PageHead | undefined): void => {
    if (!head || pages.has(slug)) return;
    pages.set(slug, head);
    head.aliases.push(`/${slug}`);
  };
  const rules = redirects.map(asRecord).flatMap(({ source, destination }) => {
    const [from, to] = [asText(source), asText(destination)];
    if (!from || !to || to.includes('://')) return [];
    const [start, end] = [from, to].map((address) => slugOf(address.replace(WILDCARD, ''))) as [
      string,
      string,
    ];
    return { start, end, isPattern: WILDCARD.test(from) && WILDCARD.test(to) };
  });
  const own = [...pages];
  for (const { start, end } of rules.filter(({ isPattern }) => isPattern).slice(0, 200)) {
    for (const [slug, head] of own) {
      const rest = inside(end === FRONT_PAGE ? '' : end, slug);
      if (rest !== null) lead(under(start, rest), head);
    }
  }
  for (let round = 0; round < LONGEST_CHAIN; round++)
    for (const { start, end } of rules) lead(start, pages.get(end));
}
