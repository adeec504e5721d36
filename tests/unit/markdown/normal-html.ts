import { Parser } from 'htmlparser2';

const HEADING = /^h[1-6]$/;
const BLOCK = /\s*(<\/?(?:blockquote|div|h[1-6r]|li|[ou]l|p|pre|t(?:able|body|[dhr]))(?: [^>]*)?>)\s*/g;

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/**
 * One spelling for HTML that a browser reads alike, without what the hub adds to every page:
 * ids on headings, colours in code, and an empty `alt` or `class`.
 */
export function normalHtml(html: string): string {
  let result = '';
  const written: boolean[] = [];
  const parser = new Parser({
    onopentag(name, attributes) {
      const isColour = name === 'span' && result.lastIndexOf('<code') > result.lastIndexOf('</code');
      const isAlias = name === 'a' && Object.keys(attributes).join() === 'id';
      written.push(!isColour && !isAlias);
      if (!written.at(-1)) return;
      const kept = Object.entries(attributes)
        .filter(([key, value]) => value !== '' && !(key === 'id' && HEADING.test(name)))
        .map(([key, value]) => ` ${key}="${escape(value)}"`);
      result += `<${name}${kept.sort().join('')}>`;
    },
    ontext: (text) => (result += escape(text)),
    onclosetag: (name) => (result += written.pop() ? `</${name}>` : ''),
  });
  parser.end(html);
  return result.replace(BLOCK, '$1').trim();
}
