import { fenced } from '../writing';
import { block } from './blocks';
import { attribute, type HtmlElement } from './dom';

const LANGUAGE = /(?:^|\s)(?:lang(?:uage)?-|highlight-(?:source-|text-)?|brush: *|sourceCode )([\w+#-]+)/i;
const NO_LANGUAGE = /^(?:none|default|plain|plaintext|text|notranslate)$/;

/** Highlighters name it on the block, on the code within it, or on a box around it. */
function languageOf(pre: HtmlElement): string {
  const places = [pre.querySelector('code'), pre, pre.parentNode, pre.parentNode?.parentNode];
  for (const place of places) {
    if (place?.nodeType !== 1) continue;
    const stated = attribute(place, 'data-language') || attribute(place, 'data-lang');
    const name = /^[\w+#-]+/.exec(stated)?.[0] ?? LANGUAGE.exec(attribute(place, 'class'))?.[1];
    if (name) return NO_LANGUAGE.test(name.toLowerCase()) ? '' : name.toLowerCase();
  }
  return pre.matches('.mermaid') ? 'mermaid' : '';
}

export function writeCode(pre: HtmlElement): string {
  const code = pre.textContent.replaceAll('\u00A0', ' ').replace(/^\n+/, '').trimEnd();
  const title = attribute(pre, 'title').replace(/["`\s]+/g, ' ');
  const info = [languageOf(pre) || (title && 'text'), title && `title="${title}"`].filter(Boolean).join(' ');
  return code ? block(fenced(code, info)) : '';
}
