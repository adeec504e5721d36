import { asRecord, asText } from '../../values';

/** A rule of `rewrites`: a pattern of a file's path, and the path that the page is published at. */
export type Rewrite = [from: string, to: string];

const PARAMETER = /^:(\w+)(\*|\+|\(\.[*+]\))?(.*)$|^(\(\.[*+]\))(.*)$/;
const REST = String.raw`(?::\w+[*+]|:\w+\(\.[*+]\)|\(\.[*+]\))`;
const FOLDER_RULE = new RegExp(String.raw`^(?:([^:(*]+)/)?${REST}$`);

export function readRewrites(rewrites: unknown): Rewrite[] {
  const bare = (path: string): string => path.replace(/^\.?\//, '');
  return Object.entries(asRecord(rewrites)).flatMap(([from, to]): Rewrite[] => {
    const target = asText(to);
    return target === undefined ? [] : [[bare(from), bare(target)]];
  });
}

/** The two folders of a rule that moves a whole folder, as `en/:rest*` to `:rest*` does. */
export function movedFolder([from, to]: Rewrite): Rewrite | undefined {
  const [source, target] = [FOLDER_RULE.exec(from), FOLDER_RULE.exec(to)];
  return source?.[1] && target ? [source[1], target[1] ?? ''] : undefined;
}

/** A parameter stands for one segment; the first that may stand for several takes all that the others leave. */
function match(pattern: string, path: string): Map<string, string> | undefined {
  const [wanted, segments] = [pattern.split('/'), path.split('/')];
  const values = new Map<string, string>();
  let spare = segments.length - wanted.length;
  let at = 0;
  for (const part of wanted) {
    const [found, name = '', many, ending, unnamed, unnamedEnding] = PARAMETER.exec(part) ?? [];
    const count = (many ?? unnamed) ? 1 + spare : 1;
    spare -= count - 1;
    const text = segments.slice(at, (at += count)).join('/');
    const end = ending ?? unnamedEnding ?? '';
    if (count < 0 || (found ? !text.endsWith(end) : text !== part)) return undefined;
    values.set(name, found ? text.slice(0, text.length - end.length) : (values.get(name) ?? ''));
  }
  return spare === 0 ? values : undefined;
}

/** Where the first rule that matches puts a file, both counted from the source folder. */
export function rewritten(rules: Rewrite[], path: string): string | undefined {
  for (const [from, to] of rules) {
    const values = /[:(]/.test(from) ? match(from, path) : from === path && new Map<string, string>();
    if (!values) continue;
    return to
      .replace(/:(\w+)(?:[*+]|\(\.[*+]\))?|\(\.[*+]\)/g, (_, name: string = '') => values.get(name) ?? '')
      .replace(/\/{2,}/g, '/')
      .replace(/^\//, '');
  }
  return undefined;
}
