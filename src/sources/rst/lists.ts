import { dedent, endOf, indented, indentOf } from './lines';
import type { BlockReader, Entry } from './syntax';

const BULLET = /^([-*+•‣⁃])(?: +|$)/;
const NUMBER = /^(\(?)(\d{1,9}|#|[a-zA-Z]|[ivxlc]{2,8}|[IVXLC]{2,8})([.)])(?: +|$)/;
export const FIELD = /^:(?![: ])((?:\\.|[^:\\]|:(?![ `]|$)){1,300}?)(?<! ):(?: +|$)/;
const FLAG = String.raw`(?:--?|\/|\+)\w[\w-]*(?:[ =](?:[a-zA-Z][\w-]*|<[^<>]+>))?`;
const OPTIONS = new RegExp(`^(${FLAG}(?:, ${FLAG}){0,10})(?: {2,}|$)`);

/** An item's lines. Those below its first are counted from where its text starts, if they reach that far. */
function itemAt(lines: string[], at: number, width: number): { body: string[]; end: number } {
  const first = (lines[at] ?? '').slice(width);
  const { end } = indented(lines, at + 1);
  const rest = lines.slice(at + 1, end);
  const outdented = first === '' ? 0 : rest.findIndex((line) => line !== '' && indentOf(line) < width);
  // The first paragraph may reach that far though a later one does not.
  const aligned = outdented < 0 ? rest.length : rest[outdented - 1] === '' ? outdented : 0;
  return {
    body: [first, ...rest.slice(0, aligned).map((line) => line.slice(width)), ...dedent(rest.slice(aligned))],
    end,
  };
}

function readItems(
  lines: string[],
  at: number,
  widthAt: (line: number) => number | undefined,
): [string[][], number] {
  const items: string[][] = [];
  let end = at;
  for (let width = widthAt(end); width !== undefined; width = widthAt(end)) {
    const item = itemAt(lines, end, width);
    items.push(item.body);
    end = item.end;
  }
  return [items, end];
}

export const bulletList: BlockReader = (lines, at) => {
  const bullet = BULLET.exec(lines[at] ?? '')?.[1];
  if (!bullet) return undefined;
  const [items, end] = readItems(lines, at, (line) => {
    const match = BULLET.exec(lines[line] ?? '');
    return match?.[1] === bullet ? match[0].length : undefined;
  });
  return { blocks: [{ kind: 'list', items }], end };
};

function ordinalOf(mark: string): number {
  if (/^\d/.test(mark)) return Number(mark);
  return /^[a-hj-z]$/i.test(mark) ? parseInt(mark, 36) - 9 : 1;
}

export const numberedList: BlockReader = (lines, at) => {
  const [, open, mark, close] = NUMBER.exec(lines[at] ?? '') ?? [];
  if (!mark || (open && close !== ')')) return undefined;
  const [items, end] = readItems(lines, at, (line) => {
    const match = NUMBER.exec(lines[line] ?? '');
    const next = lines[line + 1] ?? '';
    // "A. Einstein was…" running on at the margin is a paragraph.
    const isItem = next === '' || next.startsWith(' ') || NUMBER.test(next);
    return match && isItem && match[1] === open && match[3] === close ? match[0].length : undefined;
  });
  return items.length > 0 ? { blocks: [{ kind: 'list', start: ordinalOf(mark), items }], end } : undefined;
};

function readEntries(lines: string[], at: number, marker: RegExp, needsText: boolean): [Entry[], number] {
  const entries: Entry[] = [];
  let end = at;
  for (let match = marker.exec(lines[end] ?? ''); match; match = marker.exec(lines[end] ?? '')) {
    const below = indented(lines, end + 1);
    const body = [match.input.slice(match[0].length), ...below.body];
    if (needsText && !body.some(Boolean)) break;
    entries.push({ term: match[1] ?? '', lines: body });
    end = below.end;
  }
  return [entries, end];
}

export function readFields(lines: string[], at: number): [Entry[], number] {
  return readEntries(lines, at, FIELD, false);
}

export const fieldList: BlockReader = (lines, at) => {
  const [entries, end] = readFields(lines, at);
  return entries.length > 0 ? { blocks: [{ kind: 'fields', entries }], end } : undefined;
};

export const optionList: BlockReader = (lines, at) => {
  const [entries, end] = readEntries(lines, at, OPTIONS, true);
  return entries.length > 0 ? { blocks: [{ kind: 'options', entries }], end } : undefined;
};

/** Each of its lines keeps its indentation. */
export const lineBlock: BlockReader = (lines, at) => {
  const isLine = (line = ''): boolean => /^\|(?: |$)/.test(line);
  if (!isLine(lines[at])) return undefined;
  const end = endOf(lines, at, (line) => isLine(line) || line.startsWith(' '));
  const verse: string[] = [];
  for (const line of lines.slice(at, end)) {
    if (isLine(line)) verse.push(line.slice(2));
    else verse[verse.length - 1] += ` ${line.trim()}`;
  }
  return { blocks: [{ kind: 'verse', lines: verse }], end };
};
