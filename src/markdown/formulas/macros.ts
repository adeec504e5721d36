import { FORMULA_LIMITS } from '../limits';
import { matchAt } from '../syntax/rules';

interface Macro {
  parameters: number;
  /** The value of an optional first argument. */
  fallback?: string;
  body: string;
}

const COMMAND = /\\(?:[a-z]+|[^])/gi;
const DEFINITION =
  /\\(?:(?:re)?newcommand|providecommand|(DeclareMathOperator)|g?def)(\*?)\s*(?:\{\s*(\\[a-z]+)\s*\}|(\\[a-z]+))\s*(?:\[(\d)\](?:\[([^\]]*)\])?|((?:#\d){1,9}))?\s*(?=\{)/iy;
const ARGUMENT_START = /\s*(\\[a-z]+|\\?[^])/iuy;

/** The command, character or group in braces that comes next. */
function readArgument(tex: string, start: number): { text: string; end: number } {
  const [skipped, first] = matchAt(ARGUMENT_START, tex, start) ?? [];
  if (!skipped || !first) throw new Error('An argument is missing');
  const from = start + skipped.length;
  if (first !== '{') return { text: first, end: from };
  for (let at = from, depth = 1; at < tex.length; at++) {
    if (tex[at] === '\\') at++;
    else if (tex[at] === '{') depth++;
    else if (tex[at] === '}' && --depth === 0) return { text: tex.slice(from, at), end: at + 1 };
  }
  throw new Error('A brace is not closed');
}

/**
 * The macros that a page defines, which hold for the rest of it. They are expanded here because Temml
 * limits the number of expansions but not their size.
 */
export class Macros {
  private readonly defined = new Map<string, Macro>();
  private expansions = 0;

  /** Throws if the result would be past a limit. */
  expand(source: string): string {
    let tex = source;
    for (let found = matchAt(COMMAND, tex, 0); found;) {
      const replaced = this.define(tex, found.index) ?? this.use(tex, found);
      if (replaced) {
        tex = tex.slice(0, found.index) + replaced.text + tex.slice(replaced.end);
        if (tex.length > FORMULA_LIMITS.characters || ++this.expansions > FORMULA_LIMITS.expansions)
          throw new Error('The macros expand too far');
      }
      found = matchAt(COMMAND, tex, found.index + (replaced ? 0 : found[0].length));
    }
    return tex;
  }

  private define(tex: string, start: number): { text: string; end: number } | undefined {
    const head = matchAt(DEFINITION, tex, start);
    if (!head) return undefined;
    const [written, isOperator, star, braced, bare, count, fallback, listed = ''] = head;
    const { text, end } = readArgument(tex, start + written.length);
    this.defined.set(braced ?? bare ?? '', {
      parameters: Number(count ?? listed.length / 2),
      fallback,
      body: isOperator ? `\\operatorname${star}{${text}}` : text,
    });
    return { text: '', end };
  }

  private use(tex: string, { 0: name, index }: RegExpExecArray): { text: string; end: number } | undefined {
    const macro = this.defined.get(name);
    if (!macro) return undefined;
    let end = index + name.length;
    const values: string[] = [];
    if (macro.fallback !== undefined) {
      const given = matchAt(/\[([^\]]*)\]/y, tex, end);
      values.push(given?.[1] ?? macro.fallback);
      end += given?.[0].length ?? 0;
    }
    while (values.length < macro.parameters) {
      const argument = readArgument(tex, end);
      values.push(argument.text);
      end = argument.end;
    }
    // A space keeps a command apart from the letters that come to follow it.
    const spaced = (text: string): string => (/\\[a-z]{1,40}$/i.test(text.slice(-41)) ? `${text} ` : text);
    const text = macro.body.replace(/(\\[a-z]+)?#(\d)/gi, (_, command: string = '', number: string) => {
      return spaced(command) + spaced(values[Number(number) - 1] ?? '');
    });
    return { text: spaced(text), end };
  }
}
