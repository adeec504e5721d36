import { isRemote } from '../../../markdown';
import { eachNode } from '../../navigation/nodes';
import { follow, withoutExtension } from '../../paths';
import { Unknown } from '../../settings/script';
import type { NavNode } from '../../site';
import { asList, asRecord, asText } from '../../values';

/** How the lines of one sidebar or top bar are read. */
export interface Lines {
  isVuePress: boolean;
  /** The line that stands for all the pages below an address. */
  folderAt(address: string): NavNode;
  /** Called for each part that only a build could tell. */
  unread(): void;
}

/** A link as an address without slashes at its ends, the same for each way to write it. */
export function addressOf(link: string): string {
  const path = withoutExtension(link.replace(/[#?].*/s, '')).replace(/\.html$/i, '');
  return (follow('', path) ?? '').replace(/(?:^|\/)(?:index|readme)$/i, '');
}

export function listedIn(nodes: NavNode[]): string[] {
  return [...eachNode(nodes)].flatMap(({ link }) => (link === undefined ? [] : addressOf(link)));
}

/** A line's text may hold HTML, such as an icon or a badge. */
function titleOf(text: unknown): string | undefined {
  const words = asText(text)
    ?.slice(0, 2000)
    .replace(/<(span|sup|div)\b[^<>]*badge[^<>]*>[^<>]*<\/\1>|<\/?[a-z][^<>]*>/g, ' ')
    .replace(/&(lt|gt|amp|nbsp);/g, (_, name: string) => ({ lt: '<', gt: '>', amp: '&' })[name] ?? ' ');
  return asText(words?.replace(/\s+/g, ' '));
}

function joined(base: string, link: string, { isVuePress }: Lines): string {
  if (isVuePress && link.startsWith('/')) return link;
  return `/${base}${base.endsWith('/') || !isVuePress ? '' : '/'}${link}`.replace(/\/{2,}/g, '/');
}

function fieldsOf(line: unknown): Record<string, unknown> {
  if (typeof line === 'string') return { link: line };
  return Array.isArray(line) ? { link: line[0], text: line[1] } : asRecord(line);
}

/** Reads VitePress' `text`, `link`, `items` and `base`, and VuePress' `title`, `path`, `children` and `prefix`. */
export function readLines(lines: unknown, base: string, how: Lines): NavNode[] {
  if (lines instanceof Unknown) how.unread();
  if (lines instanceof Unknown || lines === 'structure') return [how.folderAt(addressOf(base))];
  return asList(lines).flatMap((line): NavNode[] => {
    if (line instanceof Unknown) return readLines(line, base, how);
    const { text, title, link, path, items, children, base: ownBase, prefix } = fieldsOf(line);
    const written = link ?? path;
    if (written instanceof Unknown) how.unread();
    const start = asText(ownBase) ?? base;
    const inner = typeof prefix === 'string' ? joined(start, prefix, how) : start;
    const isPage = typeof written === 'string' && !isRemote(written) && !written.startsWith('#');
    const node: NavNode = {
      title: titleOf(text ?? title),
      link: isPage ? joined(start, written.trim(), how) : undefined,
      children: readLines(items ?? children, inner, how),
    };
    return node.title === undefined && node.link === undefined ? (node.children ?? []) : [node];
  });
}

export interface Sidebar {
  /** The addresses below which it is shown. */
  keys: string[];
  nodes: NavNode[];
}

/** One sidebar for the whole site, or one for each of its parts. Parts that share a sidebar are one. */
export function readSidebars(sidebar: unknown, top: string, how: Lines): Sidebar[] {
  const isSingle = Array.isArray(sidebar) || typeof sidebar === 'string' || sidebar instanceof Unknown;
  const sidebars = new Map<string, Sidebar>();
  for (const [key, value] of isSingle ? [[top, sidebar] as const] : Object.entries(asRecord(sidebar))) {
    const { base, items = value } = Array.isArray(value) ? {} : asRecord(value);
    const folderAt = (address: string): NavNode => how.folderAt(address || addressOf(key));
    const nodes = readLines(items, asText(base) ?? (how.isVuePress ? `/${key}` : ''), { ...how, folderAt });
    const same = sidebars.get(JSON.stringify(nodes)) ?? { keys: [], nodes };
    same.keys.push(addressOf(key));
    if (nodes.length > 0) sidebars.set(JSON.stringify(nodes), same);
  }
  return [...sidebars.values()];
}
