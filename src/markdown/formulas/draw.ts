import { unescapeHtml } from '../html/escape';
import { FORMULA_LIMITS } from '../limits';
import { FORMULA_CLASSES } from '../syntax/formulas';
import { Macros } from './macros';
import { costOf, toMathml } from './mathml';
import { spell } from './spell';

const FORMULA_OR_HEADING = new RegExp(
  `<pre><code class="language-math">([^<]*)</code></pre>|<code class="(${Object.values(FORMULA_CLASSES).join('|')})">([^<]*)</code>|<(/?)h[1-6]\\b`,
  'g',
);
const MARKS = /^(?:\$[$`]?|\\+[([])|(?:[$`]?\$|\\{1,2}[)\]])$/g;

/**
 * Draws the formulas of a sanitised page. One that cannot be read, or is past a limit, stays as its source.
 * `readable` is the page to take text from: it keeps their source, but spells out those in headings.
 */
export function drawFormulas(page: string): { drawn: string; readable: string } {
  if (!page.includes('"language-math')) return { drawn: page, readable: page };
  const macros = new Macros();
  let room: number = FORMULA_LIMITS.page;

  function draw(source: string, isDisplay: boolean): string | undefined {
    if (source.length > Math.min(room, FORMULA_LIMITS.characters)) return undefined;
    room -= source.length;
    try {
      const tex = macros.expand(source);
      const extra = costOf(tex) - source.length;
      if (extra > room) return undefined;
      room -= extra;
      return tex.trim() && toMathml(tex, isDisplay);
    } catch {
      return undefined;
    }
  }

  let [drawn, readable, from, inHeading] = ['', '', 0, false];
  for (const match of page.matchAll(FORMULA_OR_HEADING)) {
    const [whole, block, kind, marked = '', closing] = match;
    if (closing !== undefined) {
      inHeading = !closing;
      continue;
    }
    const mathml = draw(unescapeHtml(block ?? marked.replace(MARKS, '')), kind !== FORMULA_CLASSES.inline);
    const source = block === undefined ? marked : whole;
    const before = page.slice(from, match.index);
    drawn += before + (mathml ?? source);
    readable += before + (inHeading && mathml ? spell(mathml) : source);
    from = match.index + whole.length;
  }
  return { drawn: drawn + page.slice(from), readable: readable + page.slice(from) };
}
