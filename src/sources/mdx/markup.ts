import { defaultOf } from '../settings/script/exports';
import { isFields, isPrimitive } from '../settings/script/unknown';

/** MDX that is ready to stand in the page. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Props = Record<string, unknown>;

/** Those that a reader never sees. */
const UNSEEN_PROP = /^(?:children|style|class|class:list|set:html|key|ref|slot|on[A-Z].*|client:.*)$/;
const THEME_CLASS = /(?:^| )(?:dark:(?:sl-)?(?:hidden|block)|light:sl-hidden)/;

export function escapeText(text: string): string {
  return text.replace(/[\\`*[\]<{|$]|(?<![\p{L}\d])_|_(?![\p{L}\d])|&(?=#?\w+;)/gu, '\\$&');
}

/** What a value shows as an element's child. Undefined if any part of it is unknown. */
export function shown(value: unknown, depth = 0): string | undefined {
  if (value instanceof Markup) return value.text;
  if (typeof value === 'string') return escapeText(value);
  if (isPrimitive(value)) return typeof value === 'number' ? String(value) : '';
  if (!Array.isArray(value) || depth > 8) return undefined;
  let text = '';
  for (const item of value) {
    const part = shown(item, depth + 1);
    if (part === undefined || text.length > 10_000_000) return undefined;
    text += text.endsWith('\n') ? part.replace(/^\n(?!\n)/, '') : part;
  }
  return text;
}

/** A text, or the address of an imported file. */
export function textOf(value: unknown): string | undefined {
  const inner = defaultOf(value);
  const text = isFields(inner) ? inner.src : inner;
  return typeof text === 'string' || typeof text === 'number' ? String(text) : undefined;
}

function attribute(name: string, value: unknown): string {
  if (UNSEEN_PROP.test(name) || !/^[a-z][\w:-]*$/i.test(name)) return '';
  if (value === true) return ` ${name}`;
  if (value instanceof Markup)
    return name === 'icon' ? '' : ` ${name}={<>${value.text.replace(/\s+/g, ' ')}</>}`;
  if (Array.isArray(value) && value.every(isPrimitive)) return ` ${name}={${JSON.stringify(value)}}`;
  const text = textOf(value);
  if (text === undefined || (name === 'className' && !THEME_CLASS.test(text))) return '';
  return ` ${name}="${text
    .replace(/&(?=#?\w+;)/g, '&amp;')
    .replaceAll('"', '&quot;')
    .replace(/\s+/g, ' ')}"`;
}

/** With the props whose values are known. */
export function openingTag(name: string, props: Props, isEmpty: boolean): string {
  const attributes = Object.entries(props).map(([key, value]) => attribute(key, value));
  return `<${name}${attributes.join('')}${isEmpty ? ' /' : ''}>`;
}
