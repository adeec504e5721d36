import { slugify } from '../../../markdown';
import { isFolderPage, lastSegment, parentOf, stemOf } from '../../paths';
import { asText } from '../../values';
import type { Data } from './facts';
import { collectionsOf } from './recognise';

const STYLES: Record<string, string> = {
  date: '/:categories/:year/:month/:day/:title:output_ext',
  pretty: '/:categories/:year/:month/:day/:title/',
  none: '/:categories/:title:output_ext',
};
const DATED = /^(\d{4})-(\d\d?)-(\d\d?)-(.*)$/s;

/** `path` is counted from the collection's folder, or for a page from the site's. */
export function urlOf(settings: Data, collection: string, path: string, data: Data): string {
  const style = asText(settings.permalink) ?? 'date';
  const forPosts = STYLES[style] ?? style;
  const ending = forPosts.endsWith('/') ? '/' : forPosts.includes(':output_ext') ? '.html' : '';
  const stem = stemOf(path);
  const isIndex = collection === 'pages' && isFolderPage(path);
  const usual = { pages: isIndex ? `/${parentOf(path)}/` : `/:path${ending}`, posts: forPosts }[collection];
  const pattern =
    asText(data.permalink) ??
    asText(collectionsOf(settings).get(collection)?.permalink) ??
    usual ??
    `/:collection/:path${ending}`;
  const [, year, month, day, name = lastSegment(stem)] = DATED.exec(lastSegment(stem)) ?? [];
  const title = asText(data.slug) ?? name;
  const categories = [data.categories ?? data.category]
    .flat()
    .flatMap((one) => asText(one)?.toLowerCase().split(/\s+/) ?? []);
  const parts: Record<string, string | undefined> = {
    collection,
    path: stem,
    basename: lastSegment(stem),
    name: slugify(lastSegment(stem)),
    title,
    slug: slugify(title),
    categories: categories.join('/'),
    year,
    month,
    day,
    output_ext: '.html',
  };
  const filled = pattern.replace(
    /:(output_ext|[a-z]+)/g,
    (_, key: string) => (Object.hasOwn(parts, key) && parts[key]) || '',
  );
  return `/${filled}`.replace(/\/{2,}/g, '/').replace(/\/index\.html$/, '/');
}

/** An address in the one form in which two can be compared. */
export function bareUrl(url: string): string {
  return url
    .replace(/[#?].*/s, '')
    .replace(/\.(?:html?|md)$/i, '')
    .replace(/^\.?\/+|\/$/g, '')
    .replace(/(?:^|\/)index$/i, '')
    .toLowerCase();
}
