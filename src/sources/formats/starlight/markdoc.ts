import { scanMdx } from '../../../markdown';

const TAG = /\{%\s*(\/?)([a-z][\w-]*)((?:(?!\{%)[^]){0,5000}?)(\/?)\s*%\}|\{%\s*#([\w-]+)\s*%\}/gi;
const ATTRIBUTE = /([\w-]+)=("(?:\\.|[^"\\])*"|[\w.-]+|\[[^[\]]*\])/g;

function asComponent(_whole: string, closes = '', name?: string, rest = '', isEmpty = '', id = ''): string {
  if (name === undefined) return `{#${id}}`;
  const component = name.replace(/(?:^|[-_])(\w)/g, (_, letter: string) => letter.toUpperCase());
  const attributes = [...rest.matchAll(ATTRIBUTE)].map(([, key, value = '']) =>
    /^"[^\\\n]*"$/.test(value) ? ` ${key}=${value}` : ` ${key}={${value}}`,
  );
  return `<${closes}${component}${attributes.join('')}${isEmpty && ' /'}>`;
}

/** Starlight's Markdoc tags are its components in another spelling. */
export function markdocAsMdx(text: string): string {
  let [result, copied] = ['', 0];
  for (const { kind, start, end } of scanMdx(text)) {
    if (kind !== 'fence' && kind !== 'code') continue;
    const code = text.slice(start, end);
    result += text.slice(copied, start).replace(TAG, asComponent);
    result += kind === 'fence' ? code.replace(/^(.*?)\{%(.*)%\}/, '$1$2') : code;
    copied = end;
  }
  return result + text.slice(copied).replace(TAG, asComponent);
}
