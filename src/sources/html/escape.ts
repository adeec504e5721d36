/** Stands before text that would be syntax at the start of a line, or before a link. Only its block can tell whether it is there. */
const RISKY = '\uFDD2';

const LINE_SYNTAX =
  /^(?:[>|]|[-+=:](?![^\s=|:-])|#{1,6}(?!\S)|!!!|\?\?\?|\/\/\/|\d{1,9}[.)](?!\S)|import .*["'{,]|export (?:const|let|var|default|async|function|[{*]))/;
const INLINE_SYNTAX =
  /[\\*`[\]$^~{]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|<(?!\s)|&(?=#?\w{1,32};)|=(?==)|(?<==)=|%(?=%)|\+(?=\+[\w"-])|(?<![\w:/]):(?=[a-z\d_+-]{1,60}:)/gu;

function escapeMarks(text: string): string {
  // Even after a backslash, `{#id}` would name a heading.
  return text.replace(INLINE_SYNTAX, '\\$&').replaceAll('\\{#', '&#123;#');
}

/** Markdown that shows exactly this text, once its block has been through `settle`. */
export function escapeRun(run: string): string {
  const text = run.replaceAll(RISKY, '').replace(/(?<!^!!)!$/, `${RISKY}!`);
  // An address that became a link would show its backslashes.
  const escaped = escapeMarks(text).replace(/(?<=[a-z]):\/\/[^\s\\]*\\/gi, '\\$&');
  const start = escaped.trimStart();
  return LINE_SYNTAX.test(start) ? escaped.slice(0, escaped.length - start.length) + RISKY + start : escaped;
}

/** For text that never starts a line, such as a heading's. */
export function settleInline(markdown: string): string {
  return markdown.replaceAll(`${RISKY}![`, '\\![').replaceAll(RISKY, '');
}

export function settle(markdown: string): string {
  if (!markdown.includes(RISKY)) return markdown;
  return settleInline(
    markdown.replace(/^ *\uFDD2(\d*)(.)/gm, (_whole, digits: string, first: string) =>
      /[a-z]/.test(first) ? `&#${first.charCodeAt(0)};` : `${digits}\\${first}`,
    ),
  );
}

/** Markdown that shows exactly this text, within a line. */
export function escapeText(text: string): string {
  return settleInline(escapeRun(text.replace(/\s+/g, ' ')));
}
