import type { Stated } from '../../format';
import { languageTag } from '../../languages';
import { follow, isHidden, isPage, lastSegment, parentOf, under } from '../../paths';
import { apart, generated } from '../../reasons';
import type { Locale } from '../../site';
import { SiteFiles } from '../../site-files';
import { asList, asRecord, asText, basePath, originOf } from '../../values';
import type { Data, Facts } from './facts';

const SETTINGS = /^(?:(?:_?docs?|site|website|documentation|pages|www)\/)?_config\.(?:ya?ml|toml)$/i;
const SAMPLED = 12;
const THEME_KEY = /^---\s*\n(?:.*\n){0,30}?(?:nav_order|has_children|grand_parent):/;
const USUAL_KEY = /^---\s*\n(?:.*\n){0,30}?(?:layout|permalink|parent):/;
export const LIQUID =
  /\{\{-?\s*(?:site|page)\.|\|\s*(?:relative|absolute)_url|\{%-?\s*(?:raw|link|include\w*|highlight|post_url)\b/;
/** So few pages beside posts are a blog's own, such as its home and "About". */
const BLOG_PAGES = 3;

/** A site's pages without its settings still show in their front matter. */
function looksLikeJekyll(files: SiteFiles): boolean {
  const pages = [...files.all.keys()].filter((path) => isPage(path) && !isHidden(path));
  const step = Math.ceil(pages.length / SAMPLED);
  const unrecorded = new SiteFiles(files.all);
  const texts = pages
    .filter((_, index) => index % step === 0)
    .map((path) => unrecorded.settings(path, String) ?? '');
  const most = (pattern: RegExp): boolean =>
    texts.filter((text) => pattern.test(text)).length * 2 > texts.length;
  return most(THEME_KEY) || (most(USUAL_KEY) && texts.some((text) => LIQUID.test(text)));
}

/** The options of each collection, by name. The settings may give a bare list of names. */
export function collectionsOf({ collections }: Data): Map<string, Data> {
  if (Array.isArray(collections)) return new Map(collections.map((name) => [String(name), {}]));
  return new Map(Object.entries(asRecord(collections)).map(([name, options]) => [name, asRecord(options)]));
}

/** As Polyglot states them, where each has a folder. */
function localesOf(settings: Data, root: string, own: string | undefined): Locale[] {
  return asList(settings.languages).flatMap((code) => {
    const [prefix = '', language] = [asText(code), languageTag(asText(code))];
    return language && language !== (own ?? 'en') ? { language, prefix, folder: under(root, prefix) } : [];
  });
}

export function recognise(files: SiteFiles): Stated<Facts> | undefined {
  const [file] = files.find(SETTINGS);
  if (!file && !looksLikeJekyll(files)) return undefined;
  const settings = file ? files.data(file) : {};
  const home = parentOf(file ?? '');
  const stated = follow(home, asText(settings.source) ?? asText(settings.source_dir) ?? '') ?? home;
  const root = files.hasFolder(stated) ? stated : home;
  const collectionsRoot = follow(root, asText(settings.collections_dir) ?? '') ?? root;
  const posts = [
    ...new Set(files.find(/(?:^|\/)_posts\//).map((path) => path.replace(/(?<=(?:^|\/)_posts)\/.*/s, ''))),
  ];
  const others = [...files.all.keys()].filter((path) => isPage(path) && !/(?:^|\/)_posts\//.test(path));
  const language = languageTag(
    asText(settings.default_lang) ?? asText(settings.lang) ?? asText(settings.locale),
  );
  const base = basePath(asText(settings.baseurl));
  return {
    contentRoot: root,
    mounts: [...collectionsOf(settings).keys()].map((name) => ({
      folder: under(collectionsRoot, `_${name}`),
      at: name,
    })),
    locales: localesOf(settings, root, language),
    leftOut: [
      ...generated(
        ...['_site', '_layouts', '_sass', '_plugins', 'vendor/bundle'].map((name) => under(root, name)),
      ),
      ...(others.length > BLOG_PAGES ? posts.map((path) => apart(path, 'A blog')) : []),
      ...files
        .foldersIn(collectionsRoot)
        .flatMap((path) => (lastSegment(path) === '_drafts' ? { path, reason: 'Drafts of posts' } : [])),
    ],
    bases: base,
    base: base[0],
    origin: originOf(asText(settings.url)),
    // A tagline may follow the name.
    name: (asText(settings.title) ?? asText(settings.name) ?? asText(settings.site_title))?.split(
      / [•·|] /,
      1,
    )[0],
    absentSettings: file ? undefined : '_config.yml',
    language,
    facts: { settings, collectionsRoot, data: {}, entries: [] },
  };
}
