import { eachNode } from '../../navigation/nodes';
import { ancestorsOf, fold, inside, naturalSlug, stemOf, under } from '../../paths';
import type { NavNode } from '../../site';
import type { SiteFiles } from '../../site-files';
import { asList, asRecord, asText } from '../../values';
import { pluginArguments, type Settings } from './settings';

/** The folders, within a language's own, that plugins keep beside the manual. */
export function besideManual(settings: Settings): [name: string, what: string][] {
  const blogs = pluginArguments(settings, 'starlight-blog').map(
    ([options]) => asText(asRecord(options).prefix) ?? 'blog',
  );
  const versions = pluginArguments(settings, 'starlight-versions').flatMap(([options]) =>
    asList(asRecord(options).versions).flatMap((version) => asText(asRecord(version).slug) ?? []),
  );
  return [
    ...blogs.map((name): [string, string] => [name, 'A blog']),
    ...versions.map((name): [string, string] => [name, 'An old version']),
  ];
}

export function redirectsOf({ astro }: Settings, bases: string[]): Map<string, string[]> {
  const redirects: Map<string, string[]> = new Map();
  const bare = (address: string): string => {
    const path = address.replace(/^\/|#.*/gs, '');
    return naturalSlug(bases.map((base) => inside(base, path)).findLast((rest) => rest !== null) ?? path);
  };
  for (const [from, value] of Object.entries(asRecord(astro.redirects))) {
    const to = asText(value) ?? asText(asRecord(value).destination);
    if (to) redirects.set(bare(to), [...(redirects.get(bare(to)) ?? []), `/${bare(from)}`]);
  }
  return redirects;
}

/** What the site serves and no page of the folder stands for: Astro's own pages, and those that a build writes, which the sidebar lists or Git ignores. */
export function builtAddresses(
  { source, home }: Settings,
  tree: NavNode[],
  contentRoot: string,
  files: SiteFiles,
): string[] {
  const paths = [...files.all.keys()];
  const own = paths.flatMap(
    (path) => /^[^./[_]+/.exec(inside(under(source, 'pages'), path) ?? '')?.[0] ?? [],
  );
  const present = new Set(paths.flatMap((path) => [...ancestorsOf(path), stemOf(path)]).map(fold));
  const listed = [...eachNode(tree)].flatMap(
    ({ link, folder }) => link?.replace(/^\/|\/?(?:#.*)?$/gs, '') ?? inside(contentRoot, folder ?? '') ?? [],
  );
  const ignored = [...new Set([home, ''])].flatMap((folder) =>
    (files.settings(under(folder, '.gitignore'), (text) => text.split('\n')) ?? []).flatMap(
      (line) =>
        inside(contentRoot, under(folder, line.trim().replace(/^\/|\/?(?:\*.*|\.mdx?)?$/g, ''))) || [],
    ),
  );
  const absent = [...own, ...listed].filter(
    (address) => address && !present.has(fold(under(contentRoot, address))),
  );
  return [...new Set([...absent, ...ignored])];
}
