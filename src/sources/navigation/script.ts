import type { NavNode } from '../site';
import { asText } from '../values';

const SCRIPT_TOKEN =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|(?:(\w+)["']?\s*:\s*)?(?:"((?:\\.|[^"\\\n])*)"|'((?:\\.|[^'\\\n])*)'|`([^`]*)`)|[{}]/g;
const QUOTED_KEY = /["'](\w+)["'](?=\s*:)/g;

/** The pages that a Docusaurus or VitePress sidebar names, read from its text. `keys` may name a page. */
export function scriptNavigation(script: string, keys: (string | undefined)[]): NavNode[] {
  const top: NavNode[] = [];
  const open: (NavNode & { children: NavNode[] })[] = [];
  for (const [token, key, double, single, template] of script
    .replace(QUOTED_KEY, '$1')
    .matchAll(SCRIPT_TOKEN)) {
    const value = (double ?? single ?? template)?.replace(/\\(.)/g, '$1');
    const own = open.at(-1);
    if (token === '{') {
      const node = { children: [] };
      (own?.children ?? top).push(node);
      open.push(node);
    } else if (token === '}') open.pop();
    else if (value === undefined) continue;
    else if (own && (key === 'label' || key === 'text')) own.title = value;
    else if (!keys.includes(key)) continue;
    else if (own && key !== undefined) own.link = value;
    else (own?.children ?? top).push({ link: value });
  }
  return top;
}

/** The first string that a script gives for `key`. */
export function scriptValue(script: string, key: string): string | undefined {
  return asText(new RegExp(`\\b${key}["']?\\s*:\\s*(["'\`])(.*?)\\1`).exec(script)?.[2]);
}
