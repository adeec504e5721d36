import type { Citation } from '../../../../contracts/chat';

export const NOT_FOUND = 'Not found: nothing in the documentation that you can read here answers this.';

/** Signs that Markdown would act on. An underscore inside a word is not one. */
const MARKUP = /[\\`*[\]<|~]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[#>+=-]|(?<=^\d+)[.)]/gmu;

/** Plain text as Markdown that shows just that text. */
export function asText(text: string): string {
  return text.replace(MARKUP, '\\$&').replace(/^[ \t]+/gm, (indent) => '\u00a0'.repeat(indent.length));
}

function quoted({ n, title, heading, quote }: Citation): string {
  const place = heading === null || heading === title ? title : `${title} › ${heading}`;
  return `${asText(quote).replace(/^/gm, '> ')}\n\n— ${asText(place.replace(/\s+/g, ' '))} [${n}]`;
}

/** The built-in answer: each source's own words, and where they stand. */
export function quotedAnswer(citations: Citation[]): string {
  return citations.map(quoted).join('\n\n');
}
