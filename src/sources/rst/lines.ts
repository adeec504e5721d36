const TAB_STOP = 8;

function expandTabs(line: string): string {
  if (!line.includes('\t')) return line;
  return line
    .split('\t')
    .reduce((done, part) => done + ' '.repeat(TAB_STOP - (done.length % TAB_STOP)) + part);
}

/** The lines of a text as the parser wants them: with no tabs, and a blank one empty. */
export function toLines(text: string): string[] {
  return text
    .replace(/^\uFEFF|\0/g, '')
    .split(/\r\n?|\n/)
    .map((line) => expandTabs(line.replace(/[\f\v\u2028\u2029]/g, ' ')).trimEnd());
}

export function indentOf(line = ''): number {
  return Math.max(0, line.search(/[^ \t]/));
}

export function withoutBlankEnds(lines: string[]): string[] {
  const isText = (line: string): boolean => line.trim() !== '';
  return lines.slice(Math.max(0, lines.findIndex(isText)), lines.findLastIndex(isText) + 1);
}

export function dedent(lines: string[]): string[] {
  const least = lines.reduce((most, line) => (line.trim() ? Math.min(most, indentOf(line)) : most), Infinity);
  return least === 0 ? lines : lines.map((line) => line.slice(least));
}

/** The first line from `at` on that does not pass the test. */
export function endOf(lines: string[], at: number, belongs: (line: string) => boolean): number {
  let end = at;
  while (end < lines.length && belongs(lines[end] ?? '')) end += 1;
  return end;
}

export function skipBlank(lines: string[], at: number): number {
  return endOf(lines, at, (line) => line === '');
}

/** The blank and indented lines from `at` on, moved to the margin. */
export function indented(lines: string[], at: number): { body: string[]; end: number } {
  const end = endOf(lines, at, (line) => line === '' || line.startsWith(' '));
  return { body: dedent(lines.slice(at, end)), end };
}
