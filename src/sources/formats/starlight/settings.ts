import { languageTag } from '../../languages';
import type { Aliases } from '../../mdx/imports';
import { follow, inside, isHidden, lastSegment, parentOf, under } from '../../paths';
import { Outside, readScript, scriptPath, unwrapped } from '../../settings/script';
import { siteHome } from '../../settings/site-home';
import type { Locale } from '../../site';
import type { SiteFiles } from '../../site-files';
import { asList, asRecord, asText } from '../../values';
import { readLiteral } from '../../../markdown';

type Fields = Record<string, unknown>;

export interface Settings {
  /** Undefined where only the pages were imported. */
  file?: string;
  home: string;
  /** Astro's `srcDir`, and the folder of the pages in it. */
  source: string;
  docs: string;
  astro: Fields;
  /** Undefined if they cannot be read. */
  starlight?: Fields;
}

const CONFIG = /^(?:[^/]+\/){0,3}astro\.config\.[cm]?[jt]s$/i;

const OTHER_SETTINGS = /(?:^|\/)(?:docusaurus\.config\.\w+|mkdocs\.ya?ml|\.vitepress\/.*|_config\.yml)$/i;

function isStarlight(value: unknown): value is Outside {
  return value instanceof Outside && value.module === '@astrojs/starlight';
}

/** The folder of the pages, or the one or two above it, is known by what its pages import. */
function pagesAlone(files: SiteFiles): Settings | undefined {
  const docs = ['src/content/docs', 'content/docs', 'docs'].find((folder) => files.hasFolder(folder)) ?? '';
  const pages = files.find(/\.mdx$/i);
  if (pages.some((path) => inside(docs, path) === null) || files.find(OTHER_SETTINGS).length > 0)
    return undefined;
  const isStarlights = pages.slice(0, 20).some((path) => {
    const text = files.settings(path, String) ?? '';
    files.used.delete(path);
    return /^import [^'"]{1,500}['"]@astrojs\/starlight\/components['"]/m.test(text);
  });
  return isStarlights ? { home: '', source: parentOf(parentOf(docs)), docs, astro: {} } : undefined;
}

export function readSettings(files: SiteFiles): Settings | undefined {
  const configs = files.find(CONFIG).filter((path) => {
    const isOwn = !isHidden(path) && /starlight/i.test(files.settings(path, String) ?? '');
    files.used.delete(path);
    return isOwn;
  });
  const home = siteHome(files, configs.map(parentOf));
  const file = configs.find((path) => parentOf(path) === home);
  if (home === undefined || file === undefined) return pagesAlone(files);
  const astro = asRecord(unwrapped(readScript(files, file)));
  const integrations = asList(astro.integrations).flat();
  // A site may have Starlight set up by a package of its own, with the same options.
  const call =
    integrations.find(isStarlight) ??
    integrations.find((one) => one instanceof Outside && asRecord(one.args?.[0]).sidebar);
  const source = scriptPath(home, astro.srcDir) ?? under(home, 'src');
  const docs = under(source, 'content/docs');
  if (!files.hasFolder(docs)) return undefined;
  const options = call instanceof Outside ? asRecord(unwrapped(call.args?.[0])) : {};
  return {
    file,
    home,
    source,
    docs,
    astro,
    starlight: Object.keys(options).length > 0 ? options : undefined,
  };
}

/** The options of each plugin whose package has this in its name. */
export function pluginArguments({ starlight }: Settings, name: string): unknown[][] {
  return asList(starlight?.plugins).flatMap((plugin) =>
    plugin instanceof Outside && plugin.module?.includes(name) ? [plugin.args ?? []] : [],
  );
}

export interface Languages {
  language: string;
  /** The folder of the site's own language, if that is not at the top. */
  ownFolder?: string;
  locales: Locale[];
}

export function languagesOf({ starlight, astro, docs }: Settings, files: SiteFiles): Languages {
  const i18n = asRecord(astro.i18n);
  const stated = new Map(
    Object.entries(asRecord(starlight?.locales)).map(([key, one]) => [
      key,
      asText(asRecord(one).lang) ?? key,
    ]),
  );
  for (const one of stated.size > 0 ? [] : asList(i18n.locales)) {
    const key = asText(one) ?? asText(asRecord(one).path);
    if (key) stated.set(key, asText(asList(asRecord(one).codes)[0]) ?? key);
  }
  const folders = files.foldersIn(docs).map((folder) => lastSegment(folder));
  // Where the list cannot be read, folders named for languages say the same.
  if (stated.size === 0 && (!starlight || starlight.locales)) {
    const named = folders.filter((name) => /^[a-z]{2}(?:-\w{2,4})?$/i.test(name) && languageTag(name));
    for (const name of named.length > 1 ? named : []) stated.set(name, name);
  }
  const folderOf = (key: string): string =>
    folders.find((name) => name.toLowerCase() === key.toLowerCase()) ?? key;
  const own =
    asText(starlight?.defaultLocale) ??
    asText(i18n.defaultLocale) ??
    (stated.has('root') ? 'root' : stated.has('en') ? 'en' : 'root');
  const language = languageTag(stated.get(own) ?? stated.get('root')) ?? 'en';
  const locales = [...stated].flatMap(([key, written]) => {
    const tag = languageTag(written);
    const isOther = tag !== undefined && key !== own && key !== 'root' && tag !== language;
    return isOther ? { language: tag, prefix: key.toLowerCase(), folder: under(docs, folderOf(key)) } : [];
  });
  return {
    language,
    locales,
    ownFolder: stated.has(own) && folders.includes(folderOf(own)) ? folderOf(own) : undefined,
  };
}

/** Those of tsconfig.json, then the usual ones. */
export function aliasesOf({ home, source }: Settings, files: SiteFiles): Aliases {
  const options = asRecord(
    asRecord(files.settings(under(home, 'tsconfig.json'), readLiteral)).compilerOptions,
  );
  const base = follow(home, asText(options.baseUrl) ?? '') ?? home;
  const stated = Object.entries(asRecord(options.paths)).flatMap(([start, places]): Aliases => {
    const folder = follow(base, asText(asList(places)[0])?.replace(/\*.*/, '') ?? '..');
    return folder === null ? [] : [[start.replace(/\*$/, ''), folder]];
  });
  return [...stated, ['~/', source], ['@/', source], ['/', home], ['src/', source]];
}
