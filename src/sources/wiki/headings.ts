import { headingId } from '../../markdown';
import { all, attribute, HEADINGS, type HtmlElement, rename, textOf } from '../html/dom';

/** The letters and digits of a heading or of a link's fragment. Each wiki joins them in its own way. */
export function headingKey(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** The page's title is its one heading of the first level. */
export function lowerHeadings(body: HtmlElement): void {
  if (!body.querySelector('h1')) return;
  for (const heading of all(body, HEADINGS))
    rename(heading, `h${Math.min(6, Number(heading.nodeName[1]) + 1)}`);
}

function wordsOf(heading: HtmlElement): string {
  const whole = textOf(heading);
  return all(heading, '.badge').reduce((text, badge) => text.replace(textOf(badge), ''), whole) || whole;
}

/** The id that the hub will give each heading, by the key of the id that it has now and by that of its words. */
export function headingIds(title: string, body: HtmlElement): Map<string, string> {
  const ids = new Map<string, string>();
  const repeats = new Map([[headingId(title), 1]]);
  for (const heading of all(body, HEADINGS).filter(textOf)) {
    const wanted = headingId(wordsOf(heading));
    const count = repeats.get(wanted) ?? 0;
    repeats.set(wanted, count + 1);
    const own = headingKey(textOf(heading));
    for (const key of [headingKey(attribute(heading, 'id')), own, own + count])
      if (key && !ids.has(key)) ids.set(key, count === 0 ? wanted : `${wanted}-${count}`);
  }
  return ids;
}
