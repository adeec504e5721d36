import type { Stated } from '../../format';
import { languageTag } from '../../languages';
import { follow, inside, isHidden, isPage, lastSegment, parentOf, under } from '../../paths';
import { generated } from '../../reasons';
import type { Locale } from '../../site';
import type { SiteFiles } from '../../site-files';
import { asRecord, basePath, originOf } from '../../values';
import { readBook } from './books';
import { documentName, suffixOf } from './documents';
import { newProject, type Project } from './project';
import { objectTypesOf, readConf, settingsOf, texts, wholeText } from './settings';

export interface Facts {
  /** That of the site's own language comes first. */
  projects: Project[];
}

interface Found {
  project: Project;
  values: Record<string, unknown>;
}

const SETTINGS_FILE = /^(?:[^/]+\/){0,3}(?:conf\.py(?:\.in)?|_toc\.yml|myst\.yml)$/i;
const MOST_SETTINGS = 40;
const SPHINX_SETTING = /^(?:project|extensions|master_doc|root_doc|html_theme|source_suffix)$/;
/** What a repository has at its top, whatever its manual is written in. */
const REPOSITORY_FILE =
  /^(?:readme|change(?:s|log)|history|news|authors|contributing|licen[cs]e|code_of_conduct|security)\.\w+$/i;

const NOT_THE_MANUAL =
  /(?:^|\/)(?:examples?|samples?|_?templates?|tests?|testing|fixtures?|vendor|third.?party|\{\{[^/]*)\//i;

/** Settings below the top must lie in a folder such as `docs`, or hold a good part of the source's pages. */
function isOwn(path: string, pages: string[]): boolean {
  if (NOT_THE_MANUAL.test(path) || isHidden(path)) return false;
  const held = pages.filter((page) => inside(parentOf(path), page) !== null).length;
  return (
    held * (/^(?:docs?|documentation)\//i.test(path) ? 20 : 3) >= pages.length ||
    /^docs?\/(?:source\/)?[^/]+$/i.test(path)
  );
}

/** The folder of the root document, which `sphinx-build -c` lets lie apart from conf.py. */
function rootFor(files: SiteFiles, { root: home, settings }: Project): string | undefined {
  const pages = [...files.all.keys()].filter((path) => suffixOf(settings, path));
  const names = new Set(pages.map((path) => documentName(settings, path)));
  const hasRoot = (folder: string): boolean =>
    names.has(documentName(settings, under(folder, settings.rootDocument)));
  const near = [
    home,
    ...['source', 'src', 'docs', 'doc'].map((name) => under(home, name)),
    parentOf(home),
    under(parentOf(home), 'source'),
  ];
  return (
    near.find(hasRoot) ??
    (pages.some((path) => inside(home, path) && !REPOSITORY_FILE.test(path)) ? home : undefined)
  );
}

function readProject(files: SiteFiles, path: string): Found | undefined {
  const home = parentOf(path);
  const isConf = /conf\.py/i.test(lastSegment(path));
  const values = isConf ? readConf(files, path) : readBook(files, home);
  const project = { ...newProject(home, settingsOf(values)), isOnlyListed: values.only_listed === true };
  const isSphinx =
    Object.entries(values).some(([key, value]) => value && SPHINX_SETTING.test(key)) ||
    files.all.has(under(home, 'index.rst'));
  const root = !isConf ? home : isSphinx ? rootFor(files, project) : undefined;
  if (root === undefined) return undefined;
  if (isConf) project.settings.objectTypes = objectTypesOf(files, path);
  return { project: { ...project, root }, values };
}

/** The language that a settings file's folder is named for, as in docs/zh_CN/conf.py or docs/fr/source/conf.py. */
function localeOf(path: string): (Locale & { pattern: string }) | undefined {
  const [, above = '', name = '', below = ''] = /^(.*\/)??([^/]+)\/((?:source\/)?[^/]+)$/.exec(path) ?? [];
  const language = /^[a-z]{2}(?:[-_]|$)/i.test(name) ? languageTag(name) : undefined;
  return language ? { language, prefix: language.toLowerCase(), pattern: `${above}*/${below}` } : undefined;
}

function describe(
  [own, ...others]: [Found, ...Found[]],
  locales: Locale[],
  language?: string,
): Stated<Facts> {
  const { project, values } = own;
  const projects = [own, ...others].map((found) => found.project);
  const address = wholeText(values.html_baseurl) ?? wholeText(values.ogp_site_url);
  const served = [...texts(values.html_static_path), ...texts(values.html_extra_path)];
  return {
    name:
      wholeText(values.project) ??
      wholeText(values.html_title) ??
      wholeText(asRecord(values.html_context).project),
    language: language ?? languageTag(wholeText(values.language)),
    locales,
    contentRoot: project.root,
    staticRoots: served.flatMap((folder) => follow(project.root, folder) ?? []),
    leftOut: generated(
      ...projects.flatMap(({ root }) => ['_build', '_templates', '_themes'].map((name) => under(root, name))),
    ),
    bases: basePath(address),
    origin: originOf(address),
    facts: { projects },
  };
}

export function withSettings(files: SiteFiles): Stated<Facts> | undefined {
  const rank = (path: string): number =>
    Number(!/conf\.py/i.test(path)) +
    (localeOf(path)?.language.startsWith('en') === false ? 2 : 0) +
    (/^(?:docs?\/|[^/]*$)/i.test(path) ? 0 : 4);
  const stated = files.find(SETTINGS_FILE).slice(0, MOST_SETTINGS);
  const pages =
    stated.length > 0
      ? [...files.all.keys()].filter((path) => isPage(path) || /\.(?:rst|txt|ipynb)$/i.test(path))
      : [];
  const paths = stated.sort((a, b) => rank(a) - rank(b));
  for (const path of paths.filter((one) => isOwn(one, pages))) {
    const own = readProject(files, path);
    if (!own) continue;
    const locale = localeOf(path);
    const translations = paths.flatMap((other) => {
      const { pattern, ...its } = localeOf(other) ?? {};
      const found = locale && other !== path && pattern === locale.pattern && readProject(files, other);
      return found ? { found, locale: { ...(its as Locale), folder: found.project.root } } : [];
    });
    return describe(
      [own, ...translations.map(({ found }) => found)],
      translations.map((one) => one.locale),
      translations.length > 0 ? locale?.language : undefined,
    );
  }
  return undefined;
}

/** With no settings: a root document that has a toctree, or more pages in reStructuredText than in Markdown. */
export function withoutSettings(files: SiteFiles): Stated<Facts> | undefined {
  const hasToctree = (path: string): boolean =>
    /^ *(?:\.\. toctree::|(?:`{3,}|:{3,})\{toctree\})/m.test(files.quietly().settings(path, String) ?? '');
  const index = files.find(/^(?:docs?\/)?(?:source\/)?(?:index|contents)\.(?:rst|md)$/i).find(hasToctree);
  const pages = [...files.all.keys()].filter(
    (path) => !isHidden(path) && (isPage(path) || /\.rst$/i.test(path)),
  );
  const manual = pages.filter((path) => !REPOSITORY_FILE.test(path));
  const counted = manual.length > 0 ? manual : pages;
  if (index === undefined && counted.filter(isPage).length * 2 >= counted.length) return undefined;
  const settings = settingsOf({
    source_suffix: ['.rst', '.rest', '.md', '.markdown', '.mdx'],
    myst_enable_extensions: ['fieldlist'],
  });
  const project = { ...newProject(parentOf(index ?? ''), settings), isLoose: true };
  return describe([{ project, values: {} }], []);
}
