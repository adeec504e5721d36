import { asRecord, asText } from './config-files';
import type { NavEntry } from './site';

type Groups = NavEntry['groups'];

const DEEPEST = 20;

/** MkDocs' `nav`: paths, `Title: path` and `Title: [more]`. */
export function yamlNav(nav: unknown, from: string, groups: Groups = []): NavEntry[] {
  if (!Array.isArray(nav) || groups.length > DEEPEST) return [];
  return nav.flatMap((line: unknown): NavEntry[] => {
    if (typeof line === 'string') return [{ from, target: line, groups }];
    return Object.entries(asRecord(line)).flatMap(([title, value]) =>
      typeof value === 'string'
        ? [{ from, target: value, title: asText(title), groups }]
        : yamlNav(value, from, [...groups, { title }]),
    );
  });
}

const LIST_LINE = /^([ \t]*)((?:[-*+]|\d+[.)])[ \t]+)?(\S.*)$/;
const LEADING_LINK = /^[*_]*(?:\[\[([^\]|]+)[^\]]*\]\]|\[((?:\\.|[^\]\\])*)\]\((?:<([^>]*)>|([^)"]*)))/;

/** A nested list of links, as in mdBook's and GitBook's SUMMARY.md. */
export function listNav(markdown: string, from: string): NavEntry[] {
  const entries: NavEntry[] = [];
  let open: { indent: number; title: string }[] = [];
  for (const line of markdown.split('\n')) {
    const [, space = '', marker, text = ''] = LIST_LINE.exec(line.slice(0, 2000)) ?? [];
    const [, wiki, label, angled, bare] = LEADING_LINK.exec(text) ?? [];
    const target = (wiki ?? angled ?? bare)?.trim();
    if (!marker && !target) continue;
    const title = (label ?? wiki ?? text).replace(/\\(?=\p{P})|[*`]/gu, '').trim();
    open = open.filter(({ indent }) => indent < space.length);
    if (target) entries.push({ from, target, title, groups: open });
    open = [...open, { indent: space.length, title }];
  }
  return entries;
}

const SCRIPT_TOKEN =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|(?:(\w+)["']?\s*:\s*)?(?:"((?:\\.|[^"\\\n])*)"|'((?:\\.|[^'\\\n])*)'|`([^`]*)`)|[{}]/g;
const QUOTED_KEY = /["'](\w+)["'](?=\s*:)/g;

/** The pages that a Docusaurus or VitePress sidebar names, read from its text. `keys` may name a page. */
export function scriptNav(script: string, from: string, keys: (string | undefined)[]): NavEntry[] {
  const entries: NavEntry[] = [];
  const objects: { title: string; base?: string }[] = [];
  for (const [token, key, double, single, template] of script
    .replace(QUOTED_KEY, '$1')
    .matchAll(SCRIPT_TOKEN)) {
    const value = (double ?? single ?? template)?.replace(/\\(.)/g, '$1');
    const own = objects.at(-1);
    if (token === '{') objects.push({ title: '', base: own?.base });
    else if (token === '}') objects.pop();
    else if (value === undefined) continue;
    else if (own && (key === 'label' || key === 'text')) own.title = value;
    else if (own && key === 'base' && objects.length > 1) own.base = value;
    else if (keys.includes(key)) {
      const groups = objects.filter((object) => object.title && (key === undefined || object !== own));
      const title = key === undefined ? undefined : asText(own?.title);
      entries.push({ from, target: (own?.base ?? '') + value, title, groups });
    }
  }
  return entries;
}

/** The first string that a script gives for `key`. */
export function scriptValue(script: string, key: string): string | undefined {
  return asText(new RegExp(`\\b${key}["']?\\s*:\\s*(["'\`])(.*?)\\1`).exec(script)?.[2]);
}
