import { settle, settleInline } from './escape';

/** Sets Markdown apart from what stands around it. */
export function block(markdown: string): string {
  const text = settle(markdown.trim());
  return text ? `\n\n${text}\n\n` : '\n\n';
}

export function oneLine(markdown: string, joint = ' '): string {
  const lines = settleInline(markdown).split('\n');
  return lines.flatMap((line) => line.trim() || []).join(joint);
}

/** Puts `first` before the first line, and as many spaces before the others. */
export function hanging(first: string, markdown: string, width = first.length): string {
  return first + settle(markdown.trim()).replace(/\n(?=[^\n])/g, `\n${' '.repeat(width)}`);
}

export function quoted(markdown: string): string {
  const lines = settle(markdown.trim()).split('\n');
  return markdown.trim() ? block(lines.map((line) => (line ? `> ${line}` : '>')).join('\n')) : '';
}

/** `title` and `body` are Markdown. */
export function callout(kind: string, title: string, body: string): string {
  return quoted(`${`[!${kind.toUpperCase()}] ${oneLine(title)}`.trim()}\n${settle(body.trim())}`);
}

/** A block that opens on a click. `title` and `body` are Markdown. */
export function folded(title: string, body: string, isOpen = false): string {
  const head = `[!DETAILS]${isOpen ? '+' : '-'} ${oneLine(title)}`.trim();
  return quoted(`${head}\n${settle(body.trim())}`);
}

export function formula(tex: string, isDisplayed: boolean): string {
  // A backslash at the end had a space after it.
  const lines = tex.split('\n').flatMap((line) => line.trim() || []);
  const source = lines.join('\n').replace(/(?<!\\)\\$/, '\\ {}');
  if (!source) return '';
  return isDisplayed ? block(`$$\n${source}\n$$`) : `$${oneLine(source)}$`;
}
