import { createRequire } from 'node:module';
import type Temml from 'temml';
import { sanitize } from '../html/sanitize';

/** What would define a macro past `Macros`, or have Temml make any number of columns. */
const UNBOUNDED =
  /\\(?:[gex]?def|let|futurelet|(?:re)?newcommand|providecommand)(?![a-z])|\\begin(?!\s*\{[a-z]+\*?\})|\\begin\s*\{align(?:ed)?at\*?\}(?!\s*\{\d\d?\})/i;
/** Temml builds the arguments of these up to three times. */
const REPEATING = /\\(?:cancelto|bordermatrix|equilibrium(?:Left|Right)|(?:math)?llap)\b|<=>>|<<=>/g;

/** The reader's content security policy forbids inline styles, so those that carry meaning become classes. */
const STYLE_CLASSES: [RegExp, string][] = [
  [/^border(-top|-right|-bottom|-left)?:.*/, 'tml-rule$1'],
  [/^padding-(left|right):0(?:em)?$/, 'tml-flush-$1'],
  [/^padding-left:1em$/, 'tml-indent'],
  [/^width:(100|50)%$/, 'tml-width-$1'],
  [/^margin-left:-.*/, 'tml-closer'],
  [/^font-(?:weight|style):(bold|italic)$/, 'tml-$1'],
  [/^text-align: ?left$/, 'tml-left'],
];

let temml: typeof Temml | undefined;

function withoutStyle(_tag: string, name: string, attributes: string, style: string): string {
  const classes = [/ class="([^"]*)"/.exec(attributes)?.[1] ?? ''];
  let added = '';
  for (const declaration of style.split(';')) {
    const [property, value] = declaration.split(':');
    if (property === 'color') added += ` mathcolor="${value}"`;
    if (property === 'math-depth') added += ` scriptlevel="${value}"`;
    const known = STYLE_CLASSES.find(([pattern]) => pattern.test(declaration));
    if (known) classes.push(declaration.replace(...known));
  }
  return `<${name}${attributes.replace(/ class="[^"]*"/, '')}${added} class="${classes.join(' ').trim()}">`;
}

/** About how many characters' worth of work a formula is. A table's short rows are filled with empty cells. */
export function costOf(tex: string): number {
  const count = (pattern: RegExp): number => tex.match(pattern)?.length ?? 0;
  return (tex.length + count(/&/g) * count(/\\(?:\\|cr\b)/g)) * 3 ** count(REPEATING);
}

/** Sanitised MathML. Throws if the formula cannot be read. */
export function toMathml(tex: string, displayMode: boolean): string {
  if (UNBOUNDED.test(tex)) throw new Error('The formula has no bound on its size');
  // Loaded at the first formula, since most pages have none.
  temml ??= createRequire(__filename)('temml') as typeof Temml;
  // Only a script in the browser could turn a label into its equation's number.
  const named = tex.replace(/\\(?:eq)?ref\{([\w:. -]*)\}/g, (_, label: string) => {
    return `\\text{(${label.replaceAll('_', '\\_')})}`;
  });
  const markup = temml.renderToString(named, {
    displayMode,
    throwOnError: true,
    wrap: 'tex',
    maxSize: [20, 200],
  });
  const styled = markup
    .replace(/ id="[^"]*"(?=[^<>]*>)/g, '')
    .replace(/<(\w+)([^<>]*?) style="([^"]*)">/g, withoutStyle);
  return sanitize(styled, undefined);
}
