import { dedent, endOf, indentOf } from '../../../rst/lines';
import type { Directive } from '../../../rst/syntax';

type Options = Directive['options'];

/** A class or function with its decorators, by a name such as `Class.method`. */
function pythonObject(all: string[], name: string): string[] {
  return name.split('.').reduce((lines, part) => {
    const start = lines.findIndex((line) => /^\s*(?:async )?(?:def|class) +(\w+)/.exec(line)?.[1] === part);
    if (start < 0) throw new Error(`It defines no ${name}`);
    const margin = indentOf(lines[start]);
    const end = endOf(
      lines,
      start + 1,
      (line) => !line.trim() || indentOf(line) > margin || /^\s*\)/.test(line),
    );
    return lines.slice(lines.slice(0, start).findLastIndex((line) => !line.trim().startsWith('@')) + 1, end);
  }, all);
}

function between(all: string[], options: Options): string[] {
  const find = (lines: string[], text: string, from: number): number => {
    const found = lines.findIndex((line, index) => index >= from && line.includes(text));
    if (found < 0) throw new Error(`It has no line with "${text}"`);
    return found;
  };
  const [start, end] = [
    options.get('start-at') ?? options.get('start-after'),
    options.get('end-at') ?? options.get('end-before'),
  ];
  const lines = start ? all.slice(find(all, start, 0) + Number(!options.has('start-at'))) : all;
  const takesEnd = options.has('end-at');
  return end
    ? lines.slice(0, find(lines, end, Number(!takesEnd && options.has('start-at'))) + Number(takesEnd))
    : lines;
}

function numbered(lines: string[], ranges: string): string[] {
  return ranges.split(',', 100).flatMap((range) => {
    const [first, last = first] = range.split('-');
    return lines.slice(Math.max(0, Number(first) - 1), Number(last) || undefined);
  });
}

/** The lines that `literalinclude` asks for. Throws, in words fit for the report, if the file has none such. */
export function chosenLines(text: string, options: Options): string[] {
  const [object, ranges, margin] = [options.get('pyobject'), options.get('lines'), options.get('dedent')];
  const found = between(object ? pythonObject(text.split('\n'), object) : text.split('\n'), options);
  const lines = ranges ? numbered(found, ranges) : found;
  const moved =
    margin === undefined
      ? lines
      : margin
        ? lines.map((line) => line.slice(Math.min(Number(margin), indentOf(line))))
        : dedent(lines);
  return [options.get('prepend') ?? [], moved, options.get('append') ?? []].flat();
}

/** The text that `include` asks for. Throws likewise. */
export function chosenText(whole: string, options: Options): string {
  let text = whole
    .split('\n')
    .slice(Number(options.get('start-line') ?? 0), Number(options.get('end-line')) || undefined)
    .join('\n');
  for (const name of ['start-after', 'start-at', 'end-before']) {
    const mark = options.get(name);
    if (!mark) continue;
    const at = text.indexOf(mark);
    if (at < 0) throw new Error(`It has no "${mark}"`);
    text =
      name === 'end-before' ? text.slice(0, at) : text.slice(name === 'start-at' ? at : at + mark.length);
  }
  return text;
}
