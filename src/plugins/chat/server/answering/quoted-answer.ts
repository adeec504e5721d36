import type { Citation } from '../../../../contracts/chat';
import { sourceName } from '../../../../contracts/source-name';
import { asText } from '../excerpts/inline';

export const NOT_FOUND = 'Not found: nothing in the documentation that you can read here answers this.';

/** A source's own words, and where they stand. `markdown` is the quote with its lists, code and tables. */
export function quoted(cited: Citation, markdown = asText(cited.quote)): string {
  return `${markdown.replace(/^|(?<=\n)/g, '> ')}\n\n— ${asText(sourceName(cited))} [${cited.n}]`;
}

export function quotedAnswer(citations: Citation[]): string {
  return citations.map((cited) => quoted(cited)).join('\n\n');
}
