import { follow, parentOf, under } from '../paths';
import { asRecord, asText, type ConfigFiles } from './config-files';
import { scriptNav, scriptValue, yamlNav } from './navigation';
import type { Site } from './site';

/** Recognises one site generator by its settings file, and says what that file states. */
type Generator = (config: ConfigFiles) => Partial<Site> | undefined;

function basePath(url: string | undefined): string[] {
  const base = url?.replace(/^\w+:\/\/[^/]*/, '').replace(/^\/|\/$/g, '');
  return base ? [base] : [];
}

const mkdocs: Generator = (config) => {
  const [file] = config.find(/^(?:docs\/)?mkdocs\.ya?ml$/);
  if (!file) return undefined;
  const data = config.data(file);
  const home = parentOf(file);
  const stated = follow(home, asText(data.docs_dir) ?? 'docs') ?? home;
  const contentRoot = config.hasFolder(stated) ? stated : home;
  return {
    contentRoot,
    generated: config.find(/(?:^|\/)site\/sitemap\.xml$/).map(parentOf),
    bases: basePath(asText(data.site_url)),
    name: asText(data.site_name),
    language: asText(asRecord(data.theme).language),
    nav: yamlNav(data.nav ?? data.pages, contentRoot),
  };
};

const docusaurus: Generator = (config) => {
  const [file] = config.find(/^(?:[^/]+\/)?docusaurus\.config\.[cm]?[jt]s$/);
  const [sidebars] = config.find(/^(?:[^/]+\/)?sidebars\.(?:[cm]?[jt]s|json)$/);
  const found = file ?? sidebars;
  if (!found) return undefined;
  const script = file ? config.text(file) : '';
  const home = parentOf(found);
  const contentRoot = [under(home, 'docs'), 'docs'].find((folder) => config.hasFolder(folder)) ?? home;
  const base = basePath(scriptValue(script, 'baseUrl'));
  return {
    contentRoot,
    staticRoots: [under(home, 'static')],
    generated: [under(home, 'build')].filter((folder) => folder !== under(contentRoot, 'build')),
    bases: [
      ...base,
      ...base.map((path) => `${path}/docs`),
      ...basePath(scriptValue(script, 'routeBasePath')),
    ],
    name: scriptValue(script, 'title'),
    language: scriptValue(script, 'defaultLocale'),
    dropsNumberPrefixes: true,
    nav: sidebars ? scriptNav(config.text(sidebars), contentRoot, [undefined, 'id', 'dirName']) : [],
  };
};

const vitepress: Generator = (config) => {
  const files = config.find(/^(?:[^/]+\/)?\.v(?:ite|ue)press\/(?:config|sidebar)(?:\/\w+)?\.[cm]?[jt]s$/);
  if (!files[0]) return undefined;
  const script = files.map((file) => config.text(file)).join('\n');
  const home = files[0].replace(/\/?\.v(?:ite|ue)press\/.*/, '');
  const contentRoot = follow(home, scriptValue(script, 'srcDir') ?? '') ?? home;
  // The bar at the top of the site names pages too, but not in reading order.
  const sidebars = script.replace(/\bnav\b[^\n[]*(?:\[\])?[^\n[]*\[[^]*?(?=\bsidebar|$)/i, '');
  return {
    contentRoot,
    staticRoots: [under(contentRoot, 'public'), under(home, '.vuepress/public')],
    bases: basePath(scriptValue(script, 'base')),
    name: scriptValue(script, 'title'),
    language: scriptValue(script, 'lang'),
    nav: scriptNav(sidebars, contentRoot, ['link']),
  };
};

const hugo: Generator = (config) => {
  const [file] = config.find(/^(?:config\/_default\/)?(?:hugo|config)\.(?:toml|ya?ml|json)$/);
  if (!file || !config.hasFolder('content')) return undefined;
  const data = config.data(file);
  const language = asText(data.defaultContentLanguage) ?? 'en';
  const stated = asText(asRecord(asRecord(data.languages)[language]).contentDir) ?? asText(data.contentDir);
  const usual = config.hasFolder(`content/${language}`) ? `content/${language}` : 'content';
  return {
    contentRoot: follow('', stated ?? usual) ?? usual,
    staticRoots: ['static', 'assets'],
    generated: ['public', 'resources', 'themes', 'layouts', 'archetypes', '_vendor'],
    bases: basePath(asText(data.baseURL)),
    name: asText(data.title),
    language,
    linksByName: true,
  };
};

const mdbook: Generator = (config) => {
  const [file] = config.find(/^(?:docs?\/)?book\.toml$/);
  if (!file) return undefined;
  const book = asRecord(config.data(file).book);
  return {
    contentRoot: follow(parentOf(file), asText(book.src) ?? 'src') ?? '',
    generated: [under(parentOf(file), 'book')],
    name: asText(book.title),
    language: asText(book.language),
  };
};

/** An Obsidian vault, or Hugo's content without its settings. */
const namedLinks: Generator = (config) =>
  config.find(/^\.obsidian\/|(?:^|\/)_index\.md$/).length > 0 ? { linksByName: true } : undefined;

export const GENERATORS: Generator[] = [mkdocs, docusaurus, vitepress, hugo, mdbook, namedLinks];
