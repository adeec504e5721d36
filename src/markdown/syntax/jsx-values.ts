import JSON5 from 'json5';

const TEMPLATE = /^`((?:\\[^]|[^`\\$]|\$(?!\{))*)`$/;
const ESCAPED: Record<string, string> = { n: '\n', t: '\t', '\n': '' };

/** The value of a JSX expression that is written out in full. Undefined if it would have to be run. */
export function readLiteral(written: string): unknown {
  const source = written.trim();
  const template = TEMPLATE.exec(source)?.[1];
  if (template !== undefined) return template.replace(/\\([^])/g, (_, sign: string) => ESCAPED[sign] ?? sign);
  if (!/^(?:["'[{\d-]|true$|false$)/.test(source)) return undefined;
  try {
    // The library writes to the console when it meets either separator.
    return JSON5.parse(source.replace(/[\u2028\u2029]/g, ' '));
  } catch {
    return undefined;
  }
}

function isScalar(value: unknown): value is string | number | boolean {
  return ['string', 'number', 'boolean'].includes(typeof value);
}

/** The words that an attribute's expression shows. Elements stay as written, to be read as inline HTML. */
export function expressionText(source: string): string {
  const value = readLiteral(source);
  if (isScalar(value)) return String(value);
  if (Array.isArray(value)) return value.filter(isScalar).join(', ');
  const element = /^[\s(]*(<[^]*>)[\s)]*$/.exec(source)?.[1] ?? '';
  return element
    .replace(/<\/?>|\{["'] ["']\}/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
}
