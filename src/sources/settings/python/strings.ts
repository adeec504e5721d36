import { type Budget, type Frame, type Node, partsOf, shown, textOf, type Value } from './values';

const ESCAPES: Record<string, string> = {
  n: '\n',
  t: '\t',
  r: '\r',
  '\n': '',
  '\\': '\\',
  '"': '"',
  "'": "'",
};

function unescaped(text: string): string {
  return text.replace(
    /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|U(000[\da-fA-F]{5})|([^]))/g,
    (whole, ...groups: string[]) => {
      const code = groups[0] ?? groups[1] ?? groups[2];
      return code ? String.fromCodePoint(parseInt(code, 16)) : (ESCAPES[groups[3] ?? ''] ?? whole);
    },
  );
}

/** A string or an f-string. */
export function readString(node: Node, frame: Frame, evaluate: (node: Node | undefined) => Value): string {
  const [opening = '', prefix = '', quotes = ''] = /^(\w*)("""|'''|.)/.exec(textOf(node, frame)) ?? [];
  const literal = (from: number, to: number): string => {
    const written = frame.text.slice(from, to);
    const text = /f/i.test(prefix) ? written.replace(/([{}])\1/g, '$1') : written;
    return /r/i.test(prefix) ? text : unescaped(text);
  };
  let [text, from] = ['', node.from + opening.length];
  for (const part of node.getChildren('FormatReplacement')) {
    text += literal(from, part.from) + shown(evaluate(partsOf(part)[1]));
    from = part.to;
  }
  return text + literal(from, node.to - quotes.length);
}

function fill(
  template: string,
  slot: RegExp,
  positional: Value[],
  named: Map<string, Value>,
  budget: Budget,
): string {
  let next = 0;
  return template.replace(slot, (whole, key: string | undefined) => {
    if (whole[0] === whole[1]) return whole.charAt(0);
    const text = shown(
      !key ? positional[next++] : /^\d+$/.test(key) ? positional[Number(key)] : named.get(key),
    );
    budget.spend(text.length);
    return text;
  });
}

export function percentFormat(template: string, values: Value, budget: Budget): string {
  const named = values instanceof Map ? values : new Map<string, Value>();
  return fill(template, /%%|%(?:\((\w+)\))?[sdr]/g, Array.isArray(values) ? values : [values], named, budget);
}

export function braceFormat(
  template: string,
  positional: Value[],
  named: Map<string, Value>,
  budget: Budget,
): string {
  return fill(template, /\{\{|\}\}|\{([\w.]*)(?:[!:][^{}]*)?\}/g, positional, named, budget);
}
