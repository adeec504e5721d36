const EMPTY_RUN = /`[^`]+`|(?<=[^\s*])(?:\*{4})+(?!\*)|(?<!\*)(?:\*{4})+(?=[^\s*])/g;
const MARKED_LINK = /`[^`]+`|\[([*~]{0,5})([^[\]*~]{1,1000})([*~]{0,5})\](\([^\s()]{1,2000}\))/g;
const BOLD = /`[^`]+`|(?<!\*)\*\*(?!\*)([^*`]{1,2000})\*\*(?!\*)/g;
const WORD = /[\p{L}\p{N}]/u;

/** `[**a](b)**` has one mark within the link and one outside. */
function aroundLink(whole: string, open?: string, label?: string, close?: string, target?: string): string {
  return label === undefined || Boolean(open) === Boolean(close)
    ? whole
    : `${open}[${label}]${target}${close}`;
}

function bold(whole: string, inner: string | undefined, at: number, line: string): string {
  const words = inner?.trim();
  if (!inner || !words) return inner ?? whole;
  const [before = '', after = ''] = inner.split(words);
  if (before && after) return whole;
  const isStuck = (edge: string | undefined, outside: string): boolean =>
    !WORD.test(edge ?? '') && WORD.test(outside);
  const needsTag =
    isStuck(words[0], before || line.charAt(at - 1)) ||
    isStuck(words.at(-1), after || line.charAt(at + whole.length));
  return before + (needsTag ? `<strong>${words}</strong>` : `**${words}**`) + after;
}

/** Notion writes marks around every run of text, even an empty one, and where Markdown does not see them. */
export function mendMarks(line: string): string {
  if (!/[*~]/.test(line)) return line;
  return line
    .replace(EMPTY_RUN, (run) => (run.startsWith('`') ? run : ''))
    .replace(MARKED_LINK, aroundLink)
    .replace(BOLD, bold);
}
