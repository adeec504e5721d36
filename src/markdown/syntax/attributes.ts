import type { Env, Token } from 'markdown-it';
import { setSize } from './image-sizes';
import { pageFact } from './page-facts';

const QUOTED = String.raw`"[^"{}\n]*"|'[^'{}\n]*'`;
const ITEM = String.raw`(?:[.#][^\s{}"=,]+|[a-z][\w-]*=(?:${QUOTED}|[^\s{}"',]+)|data-[\w-]+|download)`;
/** `{ .class #id key="value" }`; kramdown writes a colon after the brace. */
export const LIST = String.raw`\{:? {0,4}(${ITEM}(?:(?:,? {1,4}|(?<=["']),?)${ITEM}){0,20}) {0,4}\}`;
/** kramdown names a list with `{:name: .class}`, and uses it as `{:name}`. */
export const DEFINITION = /^ {0,3}\{:([a-z][\w-]*): ([^{}\n]*)\}[ \t]*$/gim;

const PART = new RegExp(String.raw`([\w-]+)=(${QUOTED}|[^\s,]+)|#([^\s,]+)|\.([^\s.#,]+)`, 'g');

export interface Attributes {
  classes: string[];
  values: Map<string, string>;
}

function definedLists(source: string): Map<string, string> {
  return new Map(Array.from(source.matchAll(DEFINITION), ([, name = '', list = '']) => [name, list]));
}

export function namedList(name: string, env: Env): string | undefined {
  return pageFact(env, definedLists).get(name);
}

export function readAttributes(list: string): Attributes {
  const classes: string[] = [];
  const values = new Map<string, string>();
  for (const [, key, written = '', id, name] of list.matchAll(PART)) {
    const value = written.replace(/^["']|["']$/g, '');
    if (name) classes.push(name);
    else if (key === 'class') classes.push(...value.split(' '));
    else values.set(key ?? 'id', id ?? value);
  }
  return { classes, values };
}

/** Sets the few attributes that a page may choose. */
export function applyAttributes({ values }: Attributes, token: Token): void {
  for (const [, key = '', size] of values.get('style')?.matchAll(/(?:^|;) *(width|height): *([^;]+)/g) ?? [])
    setSize(token, key, size);
  for (const [key, value] of values) {
    if (key === 'width' || key === 'height') setSize(token, key, value);
    else if (key === 'id' || key === 'title' || key === 'align' || key === 'start') token.attrSet(key, value);
  }
}
