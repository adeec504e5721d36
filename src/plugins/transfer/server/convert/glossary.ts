import { lastSegment, parentOf } from '../../../../sources/paths';
import type { PlannedPage } from '../plan/plan';

const TERM_LINK = /\[([^[\]]+)\]\(g\)/g;

function letters(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

function stem(text: string): string {
  return letters(text).replace(/(?:ies|ing|ed|es|[esy])$/, '');
}

/**
 * Hugo's link hooks read `[term](g)` as the term's page in the folder `glossary`. The function that this
 * gives takes the line of each such link in turn.
 */
export function glossaryReader(
  markdown: string,
  pages: PlannedPage[],
): (line: number) => PlannedPage | undefined {
  if (!markdown.includes('](g)')) return () => undefined;
  const entries = pages.filter(({ slug }) => lastSegment(parentOf(slug)) === 'glossary');
  const links = markdown.split('\n').map((line) => [...line.matchAll(TERM_LINK)]);
  return (line) => {
    const term = links[line - 1]?.shift()?.[1] ?? '';
    const by = (form: (text: string) => string): PlannedPage | undefined =>
      entries.find(({ slug }) => form(lastSegment(slug)) === form(term));
    return by(letters) ?? by(stem);
  };
}
