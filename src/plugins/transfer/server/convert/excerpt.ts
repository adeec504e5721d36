import { headingId } from '../../../../markdown';
import { fenceTracker } from './directives';

const REGION_MARK =
  /(?:ANCHOR(_END)?: *|--8<-- \[(?:start|(end)):|(?:# ?(?:pragma )?|\/\/ ?|<!-- ?)([eE]nd ?)?[rR]egion\b *"?)((?:\w|[.-]+(?=\w))*)/;
const STATED_ID = /\{ ?#([^\s{}]+) ?\}\s*$/;

/** Every stretch of that name, without the marks. An end that has no name closes the innermost. */
function region(lines: string[], name: string): string[] | undefined {
  const open: string[] = [];
  let [depth, isFound] = [0, false];
  const kept = lines.filter((line) => {
    const mark = line.length < 500 && REGION_MARK.exec(line);
    if (!mark) return depth > 0;
    const own = mark[4] ?? '';
    if (!(mark[1] ?? mark[2] ?? mark[3])) {
      open.push(own);
      depth += Number(own === name);
      isFound ||= own === name;
    } else {
      const near = open.slice(-100);
      const at = own === '' ? near.length - 1 : near.lastIndexOf(own);
      if (at >= 0) depth -= Number(open.splice(at - near.length, 1)[0] === name);
    }
    return false;
  });
  return isFound ? kept : undefined;
}

function section(lines: string[], heading: string, dropsHeading: boolean): string[] | undefined {
  const inCode = fenceTracker();
  const headings = lines.map((line) => (inCode(line) ? null : /^(#{1,6}) +(.*)$/.exec(line)));
  const letters = (text: string): string => headingId(text).replaceAll('-', '');
  const isNamed = (text: string): boolean => letters(STATED_ID.exec(text)?.[1] ?? text) === letters(heading);
  const start = headings.findIndex((match) => match && isNamed(match[2] ?? ''));
  const level = headings[start]?.[1]?.length;
  if (level === undefined) return undefined;
  const end = headings.findIndex(
    (match, index) => index > start && match && (match[1] ?? '').length <= level,
  );
  return lines.slice(start + Number(dropsHeading), end < 0 ? undefined : end);
}

/** The part of a text that an include names; undefined if it has none such. */
export function excerpt(text: string, part: string | undefined, dropsHeading = false): string | undefined {
  if (!part) return text;
  if (part.startsWith('^')) {
    const block = text.split(/\n\s*\n/).find((paragraph) => paragraph.trimEnd().endsWith(part));
    return block?.trimEnd().slice(0, -part.length);
  }
  const lines = text.split('\n');
  const [range, first, last = first] = /^(\d*)(?::(\d*))?$/.exec(part) ?? [];
  if (range) return lines.slice(Math.max(0, Number(first) - 1), Number(last) || undefined).join('\n');
  return (region(lines, part) ?? section(lines, part, dropsHeading))?.join('\n');
}
