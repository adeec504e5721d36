import { headingId } from '../../../../markdown';
import { fenceTracker } from './directives';

const REGION_MARK = /(?:ANCHOR(_END)?: *|--8<-- \[(?:start|(end)):|# ?(end)?region\b *)([\w-]*)/;

function region(lines: string[], name: string): string[] | undefined {
  const marks = lines.map((line) => REGION_MARK.exec(line));
  const start = marks.findIndex((mark) => mark?.[4] === name);
  if (start < 0) return undefined;
  const isEnd = (mark: RegExpExecArray | null): boolean =>
    Boolean(mark?.[1] ?? mark?.[2] ?? mark?.[3]) && [name, ''].includes(mark?.[4] ?? '');
  const end = marks.findIndex((mark, index) => index > start && isEnd(mark));
  return lines.filter((_, index) => index > start && (end < 0 || index < end) && !marks[index]);
}

function section(lines: string[], heading: string): string[] | undefined {
  const inCode = fenceTracker();
  const headings = lines.map((line) => (inCode(line) ? null : /^(#{1,6}) +(.*)$/.exec(line)));
  const start = headings.findIndex((match) => match && headingId(match[2] ?? '') === headingId(heading));
  const level = headings[start]?.[1]?.length;
  if (level === undefined) return undefined;
  const end = headings.findIndex(
    (match, index) => index > start && match && (match[1] ?? '').length <= level,
  );
  return lines.slice(start, end < 0 ? undefined : end);
}

/** The part of a text that an include names; undefined if it has none such. */
export function excerpt(text: string, part: string | undefined): string | undefined {
  if (!part) return text;
  if (part.startsWith('^')) {
    const block = text.split(/\n\s*\n/).find((paragraph) => paragraph.trimEnd().endsWith(part));
    return block?.trimEnd().slice(0, -part.length);
  }
  const lines = text.split('\n');
  const [range, first, last = first] = /^(\d*)(?::(\d*))?$/.exec(part) ?? [];
  if (range) return lines.slice(Math.max(0, Number(first) - 1), Number(last) || undefined).join('\n');
  return (region(lines, part) ?? section(lines, part))?.join('\n');
}
