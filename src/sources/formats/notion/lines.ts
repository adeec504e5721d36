import { calloutKind } from './callouts';

const STEP = 4;
const ITEM = /^(?:[-*+]|\d{1,9}\.)(?: |$)/;
const FENCE = /^(?:(`{3,})[^`]*|(\$\$))$/;
const STARTS_BLOCK = /^(?:[-*+] |\d{1,9}\. |#{1,6} |[|<]|```|\$\$|---|!\[)/;
const ICON =
  /^(?:<img src="[^"]*?([^"/]*)"[^<>]*>|(\p{Extended_Pictographic}(?:\uFE0F|\p{Emoji_Modifier}|\u200D\p{Extended_Pictographic})*)) */u;

export interface Line {
  indent: string;
  text: string;
  isCode: boolean;
}

/** Notion indents what lies within any block. Markdown takes that for code, unless the block is a list's item. */
export function readLines(markdown: string): Line[] {
  const lines: Line[] = [];
  /** For each level above the line, whether an item opened it. */
  let items: boolean[] = [];
  let fence: { mark: string; written: number; indent: string } | undefined;
  for (const line of markdown.split('\n')) {
    const text = line.replace(/^[ \t]+/, '');
    const written = line.slice(0, line.length - text.length).replaceAll('\t', '    ').length;
    if (fence) {
      lines.push({
        indent: fence.indent,
        text: line.slice(Math.min(fence.written, line.length - text.length)),
        isCode: true,
      });
      const end = text.trimEnd();
      if (fence.mark === '$$' ? end.endsWith('$$') : end.startsWith(fence.mark) && /^`+$/.test(end))
        fence = undefined;
    } else if (text === '') lines.push({ indent: '', text, isCode: false });
    else {
      items = items.slice(0, Math.ceil((written - 1) / STEP));
      const depth = items.filter(Boolean).length;
      const indent = ' '.repeat(depth * STEP);
      const mark = FENCE.exec(text.trimEnd())?.slice(1).find(Boolean);
      if (mark) fence = { mark, written, indent };
      lines.push({ indent, text, isCode: mark !== undefined });
      items.push(ITEM.test(text));
    }
  }
  return lines;
}

/** `<aside>` holds Markdown, and begins with its icon. */
export function markCallouts(lines: Line[]): void {
  let open = 0;
  for (const [at, line] of lines.entries()) {
    const tag = line.isCode ? '' : line.text.trimEnd();
    if (tag === '</aside>' && open > 0) {
      open -= 1;
      line.text = ':::';
    } else if (tag === '<aside>') {
      open += 1;
      const next = lines[at + 1];
      const [icon = '', picture, emoji] = ICON.exec(next?.text ?? '') ?? [];
      if (next) next.text = next.text.slice(icon.length);
      line.text = `:::${calloutKind(picture ?? emoji ?? '')}`;
    }
  }
}

/** Notion writes a line break as a plain line end, even in a table's cell. */
export function keepLineBreaks(lines: Line[]): Line[] {
  const kept: Line[] = [];
  let row: Line | undefined;
  for (const [at, line] of lines.entries()) {
    const next = lines[at + 1];
    const isClosed = /\| *$/.test(line.text);
    if (row) row.text += `<br>${line.text}`;
    else kept.push(line);
    const opensRow = !line.isCode && line.text.startsWith('| ') && !isClosed;
    const closesSoon = (): boolean => lines.slice(at + 1, at + 50).some((later) => /\| *$/.test(later.text));
    row = isClosed ? undefined : (row ?? (opensRow && closesSoon() ? line : undefined));
    if (row || line.isCode || !next || next.isCode || isClosed) continue;
    const [own, following] = [line, next].map(({ text }) => text.replace(/^[> ]+/, '')) as [string, string];
    const isRun = own !== '' && following !== '' && !/^(?:#{1,6} |:::|---|<)/.test(own);
    if (isRun && !STARTS_BLOCK.test(following) && !following.startsWith(':::'))
      line.text = `${line.text.trimEnd()}  `;
  }
  return kept;
}
