import type { Citation } from '../../../../contracts/chat';
import { sourceName } from '../../../../contracts/source-name';

export const NOT_FOUND = 'Not found: nothing in the documentation that you can read here answers this.';

/** Signs that Markdown would act on. An underscore inside a word is not one. */
const MARKUP = /[\\`*[\]<|~]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[#>+=-]|(?<=^\d+)[.)]/gmu;

/** Plain text as Markdown that shows just that text. */
export function asText(text: string): string {
  return text.replace(MARKUP, '\\$&').replace(/^[ \t]+/gm, (indent) => '\u00a0'.repeat(indent.length));
}

function quoted(cited: Citation): string {
  return `${asText(cited.quote).replace(/^/gm, '> ')}\n\n— ${asText(sourceName(cited))} [${cited.n}]`;
}

/** The built-in answer: each source's own words, and where they stand. */
export function quotedAnswer(citations: Citation[]): string {
  return citations.map(quoted).join('\n\n');
}
