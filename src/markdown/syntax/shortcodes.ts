import { matchAt } from './rules';
import type { Tag } from './tag';

const SHORTCODE = /\{\{[<%]\s*(\/\s*)?([a-z][\w./-]*)(?![\w.-])((?:(?!\{\{)[^]){0,4000}?)(\/ ?)?[>%]\}\}/iy;
const ARGUMENT = /(?:([\w-]+) ?= ?)?(?:"((?:\\.|[^"\\])*)"|`([^`]*)`|(\S+))/g;

/** Reads a Hugo shortcode. Arguments without a name are keyed by their place: `0`, `1`… */
export function scanShortcode(text: string, start: number): Tag | null {
  const match = matchAt(SHORTCODE, text, start);
  if (!match) return null;
  const attributes = new Map<string, string>();
  for (const [, key, quoted, raw, bare] of (match[3] ?? '').matchAll(ARGUMENT)) {
    attributes.set(
      key?.toLowerCase() ?? String(attributes.size),
      quoted?.replaceAll('\\"', '"') ?? raw ?? bare ?? '',
    );
  }
  return {
    name: match[2] ?? '',
    attributes,
    shortcode: true,
    closing: Boolean(match[1]),
    selfClosing: Boolean(match[4]),
    end: start + match[0].length,
  };
}

/** The page named by a `ref` or `relref` shortcode that starts here. */
export function scanRef(text: string, start: number): { target: string; end: number } | null {
  const tag = text.startsWith('{{', start) ? scanShortcode(text, start) : null;
  if (!tag || !/^(?:rel)?ref$/.test(tag.name)) return null;
  return { target: tag.attributes.get('0') ?? tag.attributes.get('path') ?? '', end: tag.end };
}

/** Hugo's way to show a shortcode rather than run it is a comment inside the braces. */
export function unescapeShortcodes(text: string): string {
  return text.includes('{{') ? text.replace(/(\{\{[<%])\/\*|\*\/([>%]\}\})/g, '$1$2') : text;
}
