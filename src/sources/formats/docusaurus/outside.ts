import type { Skip } from '../../files/source';
import { inside, stemOf, under } from '../../paths';
import { apart, generated } from '../../reasons';
import { scriptPath } from '../../settings/script';
import type { SiteFiles } from '../../site-files';
import type { BarItem } from './facts';
import { type Manual, routeOf, type Settings } from './settings';

/** The folders of a site that are no part of its manuals. */
export function leftOutOf(
  files: SiteFiles,
  { home, blogs }: Settings,
  manuals: Manual[],
  translations: string[],
): Skip[] {
  const blogFolders = blogs.flatMap(({ path }) => scriptPath(home, path ?? 'blog') ?? []);
  const versions = files.foldersIn(home).filter((folder) => /(?:^|[/_])versioned_docs$/.test(folder));
  const translated = translations.flatMap((folder) => files.foldersIn(folder));
  const oldTranslations = translated
    .filter((folder) => folder.includes('plugin-content-docs'))
    .flatMap((folder) => files.foldersIn(folder))
    .filter((folder) => manuals.every(({ version }) => !folder.endsWith(`/${version}`)));
  return [
    ...[...blogFolders, ...translated.filter((folder) => folder.includes('plugin-content-blog'))].map(
      (folder) => apart(folder, 'A blog'),
    ),
    ...[...versions.flatMap((folder) => files.foldersIn(folder)), ...oldTranslations].map((folder) =>
      apart(folder, 'An old version'),
    ),
    apart(under(home, 'src/pages'), 'A folder of loose pages'),
    ...generated(under(home, 'build')),
  ].filter(({ path }) => manuals.every(({ folder }) => inside(path, folder) === null));
}

/** The starts of the addresses that the site serves beside its manuals. */
export function routesOutside(
  files: SiteFiles,
  { home, blogs }: Settings,
  manuals: Manual[],
  bar: BarItem[],
): string[] {
  const pages = [...files.all.keys()].flatMap((path) => inside(under(home, 'src/pages'), path) ?? []);
  const linked = bar
    .flatMap(({ route }) => route ?? [])
    .filter((route) => manuals.every((manual) => inside(manual.route, route) === null));
  const routes = [
    ...blogs.map(({ routeBasePath }) => routeOf(routeBasePath, 'blog')),
    ...manuals.flatMap(({ oldRoutes, route }) => [...oldRoutes, under(route, 'tags')]),
    ...pages.map((path) => stemOf(path.split('/', 1)[0] ?? '')),
    ...linked,
  ];
  return [...new Set(routes)].filter(
    (route) => route !== 'index' && manuals.every((manual) => inside(route, manual.route) === null),
  );
}
