import { escapeRun, settleInline } from '../../../html/escape';

const BLOCK_START = /^(?:[#>|]|[-+:](?= |$)|[-!?/:]{3}|(?=(?:im|ex)port ))/;
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3000-\u303F\uFF00-\uFF60]`;
const UNSPACED_BREAK = new RegExp(`(?<=${UNSPACED})\n(?=${UNSPACED})`, 'gu');

export function oneLine(text: string): string {
  return text.replace(UNSPACED_BREAK, '').replace(/[ \t\n]+/g, ' ');
}

/** Text in which the hub's Markdown finds no marks. */
export function escaped(text: string): string {
  return settleInline(escapeRun(oneLine(text)));
}

/** Inline Markdown that starts no other block when it stands at the start of a line. */
export function paragraph(markdown: string): string {
  const text = markdown.trim().replace(/^(\d{1,9})([.)])(?= |$)/, '$1\\$2');
  const start = BLOCK_START.exec(text)?.[0];
  if (start === undefined) return text;
  return start ? `\\${text}` : `&#${text.charCodeAt(0)};${text.slice(1)}`;
}

export function code(written: string): string {
  const text = oneLine(written).trim();
  const ticks = '`'.repeat(
    (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0) + 1,
  );
  const space = ticks.length > 1 ? ' ' : '';
  return text && `${ticks}${space}${text}${space}${ticks}`;
}

export function strong(markdown: string): string {
  const text = markdown.trim();
  return /^\*|\*\*|\*$/.test(text) ? `<strong>${text}</strong>` : text && `**${text}**`;
}

export function destination(address: string): string {
  return address.replace(/[\s<>()\\|`]/g, (sign) =>
    /[()]/.test(sign) ? `%${sign.charCodeAt(0).toString(16)}` : encodeURIComponent(sign),
  );
}

export function link(markdown: string, address: string): string {
  return `[${markdown}](${destination(address)})`;
}

/** A link may not hold another. */
export function unlinked(markdown: string): string {
  return markdown.replace(/(?<![\\!])\[((?:\\.|[^[\]\\])*)\]\([^()\s]*\)|<a id="[^"]*"><\/a>/g, '$1');
}

export function anchor(id: string): string {
  return `<a id="${id}"></a>`;
}
