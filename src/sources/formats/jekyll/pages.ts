import type { ParsedPage } from '../../../markdown';
import { globMatcher } from '../../globs';
import { markdownHead, readPage } from '../../markdown-pages';
import { inside, isHidden, isPage, lastSegment, under } from '../../paths';
import { isInSite, isLeftOut } from '../../placement';
import type { PageHead } from '../../site';
import { SiteFiles } from '../../site-files';
import { asList, asRecord, asText } from '../../values';
import { readData } from './data';
import type { Data, Entry, JekyllReading } from './facts';
import { collectionsOf } from './recognise';
import { bareUrl, urlOf } from './urls';

const POSTS_LOOP = /\{%-? *for \w+ in (?:(?:site|paginator)\.posts|site\.categories)\b/;
const LONGEST_LIST = 5000;
const MOST_WORDS_BESIDE_LIST = 60;

export function isHtml(path: string): boolean {
  return /\.html?$/i.test(path);
}

/** A file's collection and its path there. Undefined in a folder that Jekyll does not read. */
function memberOf({ site }: JekyllReading, path: string): [collection: string, path: string] | undefined {
  const { settings, collectionsRoot } = site.facts;
  const [, post] = /(?:^|\/)_posts\/(.*)$/s.exec(path) ?? [];
  if (post) return ['posts', post];
  for (const name of collectionsOf(settings).keys()) {
    const rest = inside(under(collectionsRoot, `_${name}`), path);
    if (rest) return lastSegment(rest).startsWith('_') ? undefined : [name, rest];
  }
  const rest = inside(site.contentRoot, path);
  const isWanted = (name: string): boolean =>
    !name.startsWith('_') || asList(settings.include).includes(name);
  return rest?.split('/').every(isWanted) ? ['pages', rest] : undefined;
}

function defaultsFor(settings: Data, collection: string, path: string): Data {
  const applying = asList(settings.defaults)
    .map(asRecord)
    .filter(({ scope }) => {
      const [type, folder] = [asText(asRecord(scope).type), asText(asRecord(scope).path)];
      return (
        (type ?? collection) === collection &&
        (!folder || folder === '.' || globMatcher([`/${folder}`])(path))
      );
    });
  return Object.assign({}, ...applying.map(({ values }) => asRecord(values))) as Data;
}

function entryOf(reading: JekyllReading, path: string, page: ParsedPage): Entry | undefined {
  const { settings } = reading.site.facts;
  const [collection, within] = memberOf(reading, path) ?? [];
  if (!collection || !within) return undefined;
  const { body, warnings, frontMatter, position, language, ...fields } = page;
  const data: Data = {
    ...defaultsFor(settings, collection, inside(reading.site.contentRoot, path) ?? path),
    ...frontMatter,
    ...fields,
    ...(position !== undefined && { order: position, nav_order: position, weight: position, position }),
    ...(language && { lang: language }),
  };
  const url = urlOf(settings, collection, within, data);
  const isOutput =
    ['pages', 'posts'].includes(collection) || collectionsOf(settings).get(collection)?.output === true;
  return { path, collection, url, data, isPage: isOutput && !data.redirect_to && bareUrl(url) !== '404' };
}

/** Posts stay out, but pages link to them. */
function notePosts(reading: JekyllReading, paths: string[]): void {
  const { site } = reading;
  const unrecorded = new SiteFiles(reading.files.all);
  for (const path of paths) {
    const entry = unrecorded.settings(path, () => entryOf(reading, path, readPage(unrecorded, path)));
    if (!entry) continue;
    site.facts.entries.push({ ...entry, isPage: false });
    site.elsewhere.push(entry.url.replace(/^\/|\/$|\.html$/g, ''));
  }
}

function onlyListsPosts(body: string): boolean {
  if (body.length > LONGEST_LIST || /\{%-? *(?:raw|highlight)\b|```/.test(body)) return false;
  const words = body.replace(/<[^<>]*>|\{%[^%]*%\}|\{\{[^{}]*\}\}/g, ' ').match(/\S+/g) ?? [];
  return POSTS_LOOP.test(body) && words.length <= MOST_WORDS_BESIDE_LIST;
}

export function pages(reading: JekyllReading): PageHead[] {
  const { site, files } = reading;
  const { settings, entries } = site.facts;
  site.facts.data = readData(reading);
  const isExcluded = globMatcher(
    asList(settings.exclude).map((line) => `/${String(line).replace(/^\.?\//, '')}`),
  );
  const candidates = [...files.all.keys()].filter(
    (path) =>
      (isPage(path) || isHtml(path)) &&
      !isHidden(path) &&
      !isExcluded(inside(site.contentRoot, path) ?? path),
  );
  const posts = candidates.filter((path) => /(?:^|\/)_posts\//.test(path) && isLeftOut(site, path));
  const hasBlog = posts.length > 0;
  notePosts(reading, posts);
  const hasIndex = (path: string): boolean =>
    ['md', 'markdown', 'html'].some((type) => files.all.has(path.replace(/[^/]*$/, `index.${type}`)));
  return candidates
    .filter((path) => isInSite(site, path) && memberOf(reading, path))
    .flatMap(
      (path) =>
        markdownHead(files, path, (head, page) => {
          const entry = entryOf(reading, path, page);
          // HTML without front matter is served as it is, like any other file.
          if (!entry || (isHtml(path) && !/^\s*---/.test(files.text(path)))) return undefined;
          if (entry.data.published === false) return 'Its front matter says that it is not published';
          if (hasBlog && bareUrl(entry.url) !== '' && onlyListsPosts(page.body)) {
            site.elsewhere.push(bareUrl(entry.url));
            return 'A list of the posts of a blog, which stays out of the manual';
          }
          entries.push(structuredClone(entry));
          if (!entry.isPage) return undefined;
          const isReadme = /^readme\./i.test(lastSegment(path)) && !entry.data.permalink && hasIndex(path);
          const address = isReadme ? undefined : entry.url.replace(/\.html?$/i, '').replace(/\/$/, '/index');
          return { ...head, address, slug: undefined, aliases: [...head.aliases, entry.url] };
        }) ?? [],
    );
}
