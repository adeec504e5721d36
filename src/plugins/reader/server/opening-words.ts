import { Parser } from 'htmlparser2';

const LONGEST = 200;
/** Enough to pass a row of badges or a long table of contents. */
const SEARCHED = 50_000;

/** The start of a page's first paragraph, for one that has no description. */
export function openingWords(html: string): string {
  let paragraph: string | null = null;
  let opening = '';
  const parser = new Parser({
    onopentag(name, attributes): void {
      if (name === 'p' && attributes.class === undefined) paragraph = '';
    },
    ontext(text): void {
      if (paragraph !== null) paragraph += text;
    },
    onclosetag(name): void {
      if (name !== 'p') return;
      opening = paragraph?.replace(/\s+/g, ' ').trim() ?? '';
      paragraph = null;
      if (opening) parser.pause();
    },
  });
  parser.end(html.slice(0, SEARCHED));
  const letters = [...opening];
  return letters.length > LONGEST
    ? `${letters
        .slice(0, LONGEST)
        .join('')
        .replace(/ \S{0,20}$/, '')}…`
    : opening;
}
