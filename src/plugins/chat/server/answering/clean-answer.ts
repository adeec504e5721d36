import MarkdownIt from 'markdown-it';

const parser = new MarkdownIt({ html: true });

/** A fenced block, closed or not, or a code span. */
const CODE = /^ *(```+|~~~+)[^]*?(?:\n *\1|$(?![^]))|(`+)[^`\n]+\2/gm;
const IMAGE = /!\[[^\]\n]*\](?:\([^)\n]*\)|\[[^\]\n]*\])|<img\b[^>]*>/gi;
const LINK = /\[([^\]\n]*)\]\([^)\n]*\)/g;
const MARKER = / ?[[【]\^?(?:source )?(\d{1,4}(?:, ?\d{1,4})*)[\]】]/gi;

export interface CleanAnswer {
  answer: string;
  /** The numbers of the sources that it cites, in rising order. */
  cited: number[];
}

function reachesOut(markdown: string): boolean {
  return parser
    .parse(markdown, {})
    .flatMap((token) => [token, ...(token.children ?? [])])
    .some(({ type }) => type === 'image' || type === 'link_open' || type.startsWith('html_'));
}

function clean(reply: string, sourceCount: number, spareCode: boolean): CleanAnswer {
  const cited = new Set<number>();
  const cleanProse = (prose: string): string =>
    prose
      .replace(IMAGE, '')
      .replace(LINK, (_link, text: string) => (/^\d+$/.test(text) ? `[${text}]` : text))
      .replace(MARKER, (_marker, list: string) => {
        const known = list
          .split(',')
          .map(Number)
          .filter((n) => n >= 1 && n <= sourceCount);
        for (const n of known) cited.add(n);
        return known.map((n) => ` [${n}]`).join('');
      })
      .replace(/\]:(?=\s*\S*[/.]\S)/g, '] :')
      .replace(/\]\(/g, '] (')
      // Last, since taking something out may have joined the halves of a new image or tag.
      .replaceAll('![', '! [')
      .replace(/<(?=[a-z/!?])/gi, '&lt;');

  let answer = '';
  let position = 0;
  for (const code of spareCode ? reply.matchAll(CODE) : []) {
    answer += cleanProse(reply.slice(position, code.index)) + code[0];
    position = code.index + code[0].length;
  }
  answer += cleanProse(reply.slice(position));
  return { answer: answer.trim(), cited: [...cited].sort((a, b) => a - b) };
}

/**
 * A model's reply with no image, HTML or link, by which a page could have it send text elsewhere,
 * and no citation of a source that was not sent. Code is spared if a real parser agrees that it is code.
 */
export function cleanAnswer(reply: string, sourceCount: number): CleanAnswer {
  const gentle = clean(reply, sourceCount, true);
  return reachesOut(gentle.answer) ? clean(reply, sourceCount, false) : gentle;
}

/** The part of a reply under way whose cleaning is unlikely to change with what follows. */
export function settledPart(soFar: string): string {
  const lineStart = soFar.lastIndexOf('\n') + 1;
  // The last word may be half of a mark. Chinese and Japanese have no spaces, so any sign of theirs ends one.
  const line = soFar.slice(lineStart).replace(/[!-~]{1,200}$/, '');
  const open = /!?[[【][^\]】]*$|!?\[[^\]]*\]\([^)]*$|<[a-z][^>]*$/i.exec(line)?.index ?? line.length;
  const unclosedCode = line.split('`').length % 2 === 0 ? line.lastIndexOf('`') : line.length;
  return soFar.slice(0, lineStart + Math.min(open, unclosedCode));
}
