import { fold, follow, inside, lastSegment, parentOf, stemOf, under } from '../../paths';
import { readScript, scriptPath, unwrapped } from '../../settings/script';
import { folderNamed, siteHome } from '../../settings/site-home';
import type { SiteFiles } from '../../site-files';
import { asList, asRecord, asText } from '../../values';

type Fields = Record<string, unknown>;

const CONFIG = /(?:^|\/)docusaurus\.config\.[cm]?[jt]s$/i;
const FIRST_VERSION_CONFIG = /(?:^|\/)siteConfig\.js$/i;
const SIDEBARS = /(?:^|\/)sidebars\.(?:[cm]?[jt]s|json)$/i;

export interface Settings {
  /** The file that a warning names. */
  file?: string;
  /** The folder of the settings. */
  home: string;
  config: Fields;
  /** The options of each docs plugin and each blog, as Docusaurus 2 and 3 name them. */
  docs: Fields[];
  blogs: Fields[];
}

/** One docs plugin. */
export interface Manual {
  id: string;
  folder: string;
  /** What its addresses begin with on its own site. */
  route: string;
  /** The version that `folder` holds, as its translations' folder is named. */
  version: string;
  /** What its addresses begin with while another version is the released one. */
  nextRoute: string;
  /** The starts of the addresses of its other versions. */
  oldRoutes: string[];
  /** Undefined if the folders make the sidebar. */
  sidebars?: string;
  include: string[];
  exclude: string[];
  keepsNumbers: boolean;
}

export function texts(list: unknown): string[] {
  return asList(list).flatMap((item) => asText(item) ?? []);
}

export function routeOf(path: unknown, usual: string): string {
  return typeof path === 'string' ? (follow('', path) ?? usual) : usual;
}

/** Sites wrap these plugins in their own, so the options count for more than the name. */
function optionsOf({ presets, plugins }: Fields, kind: 'docs' | 'blog'): Fields[] {
  const pairs = (list: unknown): unknown[][] => asList(list).map((entry) => [entry].flat());
  const fromPresets = pairs(presets).flatMap(([name, options]) => {
    const own = asRecord(options)[kind];
    return own === false || (own === undefined && !/classic/.test(asText(name) ?? '')) ? [] : [own];
  });
  const fromPlugins = pairs(plugins).flatMap(([name, options]) => {
    const isNamed = new RegExp(kind === 'docs' ? 'content-docs' : 'blog').test(asText(name) ?? '');
    return isNamed || (kind === 'docs' && 'sidebarPath' in asRecord(options)) ? [options] : [];
  });
  return [...fromPresets, ...fromPlugins].map((options) => asRecord(unwrapped(options)));
}

export function readSettings(files: SiteFiles): Settings | undefined {
  const found = [CONFIG, FIRST_VERSION_CONFIG, SIDEBARS].map((pattern) => files.find(pattern));
  const [current = [], first = [], sidebars = []] = found;
  const hasDocs = (path: string): boolean =>
    ['docs', '../docs'].some((name) => files.hasFolder(follow(parentOf(path), name) ?? 'docs'));
  const lone = sidebars.filter((path) => path.split('/').length <= 2 && hasDocs(path));
  const home = siteHome(files, current.map(parentOf)) ?? siteHome(files, lone.map(parentOf));
  if (home === undefined) return undefined;
  const at = (paths: string[]): string | undefined => paths.find((path) => parentOf(path) === home);
  const file = at(current) ?? at(first);
  const config = asRecord(file && unwrapped(readScript(files, file)));
  const docs = optionsOf(config, 'docs');
  const guessed = {
    path: asText(config.customDocsPath) && `../${asText(config.customDocsPath)}`,
    routeBasePath: config.docsUrl,
    sidebarPath: lastSegment(at(sidebars) ?? '') || undefined,
  };
  const blogs = optionsOf(config, 'blog');
  return {
    file,
    home,
    config,
    docs: docs.length > 0 ? docs : [guessed],
    blogs: blogs.length > 0 ? blogs : [{}],
  };
}

function readManual(files: SiteFiles, home: string, options: Fields): Manual | undefined {
  const id = asText(options.id) ?? 'default';
  const own = (name: string): string => under(home, id === 'default' ? name : `${id}_${name}`);
  const versions = texts(files.settings(own('versions.json'), JSON.parse));
  const stated = scriptPath(home, options.path);
  const folders = stated === undefined ? ['docs', '../docs'].map((name) => follow(home, name)) : [stated];
  const current = folders.map((one) => folderNamed(files, one)).find((one) => one !== undefined);
  const latest = asText(options.lastVersion) ?? versions[0];
  const isThere = (version: string | undefined): boolean =>
    files.hasFolder(`${own('versioned_docs')}/version-${version}`);
  // A site that publishes only its versions may still make the latest from the current docs when it is built.
  const wanted =
    current === undefined ? [latest, ...versions] : options.includeCurrentVersion === false ? [latest] : [];
  const name = wanted.find(isThere);
  const folder = name ? `${own('versioned_docs')}/version-${name}` : current;
  if (folder === undefined) return undefined;
  const route = routeOf(options.routeBasePath, 'docs');
  const usual = files.find(SIDEBARS).find((path) => parentOf(path) === home);
  const named = scriptPath(home, options.sidebarPath);
  const isNamed = (path: string): boolean => [path, stemOf(path)].map(fold).includes(fold(named ?? ''));
  const sidebars = options.sidebarPath
    ? (files.find(/\.(?:[cm]?[jt]s|json)$/i).find(isNamed) ?? named ?? usual)
    : undefined;
  return {
    id,
    folder,
    route,
    version: name ? `version-${name}` : 'current',
    nextRoute: under(route, routeOf(asRecord(asRecord(options.versions).current).path, 'next')),
    oldRoutes: versions
      .filter((version) => version !== name)
      .map((version) => routeOf(asRecord(asRecord(options.versions)[version]).path, version))
      .flatMap((path) => (path ? under(route, path) : [])),
    sidebars: name ? `${own('versioned_sidebars')}/version-${name}-sidebars.json` : sidebars,
    include: texts(options.include),
    exclude: Array.isArray(options.exclude) ? texts(options.exclude) : ['**/_*'],
    keepsNumbers: options.numberPrefixParser === false,
  };
}

/** The manuals whose folders are there, the main one first. */
export function readManuals(files: SiteFiles, { home, docs }: Settings): Manual[] {
  const manuals = docs.flatMap((options) => readManual(files, home, options) ?? []);
  const distinct = manuals.filter(
    ({ folder }, index) => manuals.findIndex((one) => one.folder === folder) === index,
  );
  const rank = ({ id, route }: Manual): number =>
    Number(id !== 'default') + Number(inside(route, 'docs') === null);
  return distinct.sort((a, b) => rank(a) - rank(b));
}
