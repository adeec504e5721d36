import { FRONT_PAGE } from '../../contracts/addresses';
import { decode } from '../core/router';
import type { Book } from './load-book';

/** No id in a rendered page has a colon. */
export function anchorOf(chapter: number, id = ''): string {
  return `page:${chapter}:${id}`;
}

/** Each chapter's number, by its decoded path. */
export function chapterNumbers({ chapters, collection }: Book): Map<string, number> {
  return new Map(
    chapters.flatMap(({ node }, number) =>
      [node.url, ...(node.slug === FRONT_PAGE ? [collection.url] : [])].map(
        (url) => [decode(url), number] as const,
      ),
    ),
  );
}

/** Makes a page a part of one document: its ids become its own, and its links to other parts lead there. */
export function bindIn(page: DocumentFragment, own: number, numbers: Map<string, number>): void {
  for (const element of page.querySelectorAll('[id]')) element.id = anchorOf(own, element.id);
  for (const link of page.querySelectorAll('a[href]')) {
    const [, path = '', fragment = ''] = /^([^?#]*)[^#]*#?(.*)$/s.exec(link.getAttribute('href') ?? '') ?? [];
    const number = path === '' ? own : numbers.get(decode(path));
    if (number !== undefined)
      link.setAttribute('href', `#${encodeURIComponent(anchorOf(number, decode(fragment)))}`);
  }
}
