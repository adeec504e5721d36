/** XML has no way to write these, and a parser refuses a whole document for one. */
const UNWRITABLE = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Text for HTML or XML, between tags or double quotes. */
export function escaped(text: string): string {
  return text
    .replace(UNWRITABLE, '')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
}

/** Those that have a value, each with a space before it. */
export function attributes(values: Record<string, string | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escaped(value)}"`))
    .join('');
}

export function element(name: string, text: string): string {
  return `<${name}>${escaped(text)}</${name}>`;
}

export function xmlDocument(root: string, values: Record<string, string>, children: string[]): string {
  const declaration = '<?xml version="1.0" encoding="UTF-8"?>';
  return [declaration, `<${root}${attributes(values)}>`, ...children, `</${root}>`, ''].join('\n');
}
