import type { CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { api } from '../../../../panel/api/client';
import { filterOf, wordsOf } from '../../../../panel/api/filter';
import { storedAddress } from '../../../../panel/api/whereabouts';
import { linkTo } from './markdown-links';

const CHOICES = 8;
const CANDIDATES = 100;

/** After `[[` a page is offered as a whole link, and after `](` as an address. */
export async function completeLink(context: CompletionContext): Promise<CompletionResult | null> {
  const whole = context.matchBefore(/\[\[[^[\]|#]{0,80}/);
  const typed = whole ?? context.matchBefore(/\]\([^():/#]{0,80}/);
  if (!typed) return null;
  const query = { filter: filterOf({ title: wordsOf(typed.text.slice(2)) }), size: CANDIDATES };
  const pages = await api.call('GET /api/items', { query }).catch(() => []);
  // The shorter a title that holds the words, the more of it was typed.
  if (typed.text.length > 2) pages.sort((a, b) => a.title.length - b.title.length);
  const closed = context.state.sliceDoc(context.pos, context.pos + 1) === ')';
  return {
    from: whole ? typed.from : typed.from + 2,
    filter: false,
    options: pages.slice(0, CHOICES).map(({ title, slug, url }) => ({
      label: title,
      detail: slug,
      apply: whole ? linkTo(title, url) : storedAddress(url) + (closed ? '' : ')'),
    })),
  };
}
