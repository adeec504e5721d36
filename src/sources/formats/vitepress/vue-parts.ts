import { type MdxPart, scanMdx } from '../../../markdown';

/** A noncharacter that hides a lone brace from the scanner: to Vue, only two open an expression. */
const BRACE = '\uFDD3';
const LONGEST_EXPRESSION = 2000;

/** The tags, code and `{{ expressions }}` of a text. */
export function scanVue(text: string): MdxPart[] {
  const parts = scanMdx(text.replace(/(?<!\{)\{(?!\{)/g, BRACE));
  return parts.flatMap((part): MdxPart[] => {
    if (part.kind === 'statement') return [];
    if (part.kind !== 'expression') return [part];
    const length = text.slice(part.start, part.start + LONGEST_EXPRESSION).indexOf('}}');
    return length < 0 ? [] : [{ ...part, end: part.start + length + 2 }];
  });
}

/** An attribute's value as the text has it. */
export function unmasked(value: string): string {
  return value.replaceAll(BRACE, '{').replaceAll('&quot;', '"').replaceAll('&amp;', '&');
}

/** Takes the `<script>` and `<style>` blocks out of a page. */
export function splitScripts(text: string): { rest: string; scripts: string[] } {
  const scripts: string[] = [];
  const unclosed = new Set<string>();
  let [rest, at] = ['', 0];
  for (const part of /^<s(?:cript|tyle)/m.test(text) ? scanVue(text) : []) {
    if (part.kind !== 'tag' || part.start < at || part.tag.closing || part.tag.selfClosing) continue;
    const { name } = part.tag;
    if (!/^s(?:cript|tyle)$/.test(name) || unclosed.has(name) || (text[part.start - 1] ?? '\n') !== '\n')
      continue;
    const end = text.indexOf(`</${name}>`, part.end);
    if (end < 0 && unclosed.add(name)) continue;
    if (name === 'script') scripts.push(text.slice(part.end, end));
    rest += text.slice(at, part.start);
    at = end + name.length + 3;
    at += /^[ \t]*\n{0,2}/.exec(text.slice(at, at + 20))?.[0].length ?? 0;
  }
  return { rest: rest + text.slice(at), scripts };
}
