/** Plain text, and the stretches of it that are code. */
export interface Inline {
  text: string;
  code: [start: number, end: number][];
}

/** Signs that Markdown would act on. An underscore inside a word is not one. */
const MARKUP = /[\\`*[\]<|~]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[#>+=-]|(?<=^\d+)[.)]/gmu;

/** Plain text as Markdown that shows just that text. */
export function asText(text: string): string {
  return text.replace(MARKUP, '\\$&').replace(/^[ \t]+/gm, (indent) => '\u00a0'.repeat(indent.length));
}

export function sliceInline({ text, code }: Inline, start: number, end: number): Inline {
  return {
    text: text.slice(start, end),
    code: code
      .filter(([from, to]) => from < end && to > start)
      .map(([from, to]) => [Math.max(from, start) - start, Math.min(to, end) - start]),
  };
}

/** One line of Markdown. Code that holds a backtick, or touches other code, is shown as text. */
export function inlineMarkdown({ text, code }: Inline): string {
  const line = text.replace(/\s/g, ' ');
  // Only the line's first stretch may hold what Markdown reads as the start of a block.
  const prose = (from: number, to?: number): string =>
    from === 0 ? asText(line.slice(0, to)) : asText(`.${line.slice(from, to)}`).slice(1);
  let markdown = '';
  let position = 0;
  for (const [start, end] of code) {
    const span = line.slice(start, end);
    if (span.includes('`') || span.trim() === '' || (position > 0 && start <= position)) continue;
    markdown += `${prose(position, start)}\`${span}\``;
    position = end;
  }
  return markdown + prose(position);
}
