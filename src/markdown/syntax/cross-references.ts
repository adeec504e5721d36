import { CROSS_REFERENCE } from '../html/anchors';
import type { InlineSyntax } from './rules';
import { isReference } from './wikilinks';

/**
 * MkDocs plugins resolve `[text][package.name]` with no definition in the page. It becomes a link when the
 * page has that anchor, and its text alone when the target is known only to the original site.
 */
export const crossReference: InlineSyntax = {
  firsts: '[',
  pattern: /(?<![\w\]])\[([^[\]]{1,200})\]\[([a-z][\w-]*(?:\.[a-z_][\w-]*)*)\](?![([])/iy,
  applies: ([, text = '', label = ''], state) =>
    !isReference(label, state) && (label.includes('.') || (label !== text && label === text.toLowerCase())),
  emit([, text = '', label = ''], state) {
    state.push('link_open', 'a', 1).attrSet('href', CROSS_REFERENCE + label);
    const { pos, posMax } = state;
    Object.assign(state, { pos: pos + 1, posMax: pos + 1 + text.length });
    state.md.inline.tokenize(state);
    Object.assign(state, { pos, posMax });
    state.push('link_close', 'a', -1);
  },
};
