const NOTE = /\[!code ([\w+-]+)(?::([^\]]*))?\]/g;
const OPENER = /(?:\{\/\*|\/\*|\/\/|<!--|#|--|;+|%+|"|')[ \t]*$/;
const CLOSER = /^[ \t]*(?:\*\/\}?|-->)?[ \t]*$/;
const MAGIC_COMMENT =
  /^\s*(?:\{\/\*|\/\*|\/\/|<!--|#) *highlight-(next-line|start|end) *(?:\*\/\}?|-->)?\s*$/;
const MAX_LINE_LENGTH = 2_000;
const PREFIXES = new Map([
  ['++', 'a'],
  ['--', 'r'],
]);

/** A line without its notes, and without the comment that held nothing else. */
function withoutNotes(line: string, first: number): string {
  const [before, after] = [line.slice(0, first), line.slice(first).replace(NOTE, '')];
  const isWholeComment = OPENER.test(before) && CLOSER.test(after);
  return (isWholeComment ? before.replace(OPENER, '') : before.trimEnd() + after).trimEnd();
}

/**
 * Takes out the comments by which VitePress and Docusaurus mark lines. Gives the lines as ranges, with `a` before
 * those that were added and `r` before those that were removed.
 */
export function takeLineNotes(code: string): { code: string; noted: string[] } {
  const noted: string[] = [];
  if (!code.includes('[!code ') && !code.includes('highlight-')) return { code, noted };
  const kept: string[] = [];
  let started = 0;
  for (const line of code.split('\n')) {
    const number = kept.length + 1;
    const isShort = line.length <= MAX_LINE_LENGTH;
    const magic = isShort ? MAGIC_COMMENT.exec(line)?.[1] : undefined;
    if (magic === 'start') started = number;
    else if (magic) noted.push(magic === 'end' ? `${started || number}-${number - 1}` : String(number));
    if (magic) continue;

    const notes = isShort ? [...line.matchAll(NOTE)] : [];
    const rest = notes[0] ? withoutNotes(line, notes[0].index) : line;
    for (const [, kind = '', count] of notes) {
      if (kind !== 'word')
        noted.push(`${PREFIXES.get(kind) ?? ''}${number}-${number + (Math.floor(Number(count)) || 1) - 1}`);
    }
    // Notes on a line of their own are about the next.
    if (notes.length === 0 || rest.trim()) kept.push(rest);
  }
  return { code: kept.join('\n'), noted };
}
