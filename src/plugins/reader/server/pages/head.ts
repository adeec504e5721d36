import { languageOf, titleOf, type Opening, type OpenPage } from '../../../../contracts/opening';
import { FEED_FILE, SITEMAP_FILE, tabTitle } from '../../../../contracts/reader';
import { accentSheetUrl } from '../look/accent-sheet';
import { attributes, element } from '../markup';
import { openingWords } from '../opening-words';

type Values = Record<string, string | undefined>;

function meta(kind: 'name' | 'property', values: Values): string[] {
  return Object.entries(values).flatMap(([key, content]) =>
    content ? [`<meta${attributes({ [kind]: key, content })}>`] : [],
  );
}

function link(values: Values): string {
  return `<link${attributes(values)}>`;
}

function descriptionOf({ asked, item, tree }: OpenPage): string {
  const ofCollection = asked === '' ? tree.collection.description : '';
  return ofCollection || (item ? item.description || openingWords(item.html) : '');
}

function languageTag(language: string): string {
  return language.replaceAll('_', '-');
}

export function documentLanguage({ docs }: Opening): string {
  return docs ? languageTag(languageOf(docs.page)) : 'en';
}

/** The one address of what a search engine should hold. */
function canonicalOf({ docs, library, site }: Opening): string | undefined {
  if (library) return site.home ? `${site.url}/library` : site.url;
  if (docs?.page.tree.collection.visibility !== 'public') return undefined;
  const { item, trail, tree } = docs.page;
  return (item ?? trail.at(-1) ?? tree.collection).url;
}

/** What a link preview, a search engine and a feed reader read. `origin` is that of the tenant's site. */
export function headOf(opening: Opening, origin: string): string {
  const { site, docs, library, isMissing, whereabouts } = opening;
  const { item, tree } = docs?.page ?? {};
  const title = docs ? titleOf(docs.page) : library ? 'Library' : isMissing && 'Not found';
  const description = docs && descriptionOf(docs.page);
  const canonical = canonicalOf(opening);
  const languages = item && item.translations.length > 0 ? [item, ...item.translations] : [];
  return [
    element('title', tabTitle(title, tree?.collection.name, site.name)),
    ...meta('name', { description, robots: canonical === undefined ? 'noindex' : undefined }),
    ...meta('property', {
      'og:type': item ? 'article' : 'website',
      'og:title': title ?? site.name,
      'og:description': description,
      'og:site_name': site.name,
      'og:url': canonical && origin + canonical,
    }),
    ...(canonical === undefined ? [] : [link({ rel: 'canonical', href: origin + canonical })]),
    ...languages.map(({ language, url }) =>
      link({ rel: 'alternate', hreflang: languageTag(language), href: origin + url }),
    ),
    link({
      rel: 'alternate',
      type: 'application/atom+xml',
      title: site.name,
      href: `${site.url}/${FEED_FILE}`,
    }),
    link({ rel: 'sitemap', href: `${site.url}/${SITEMAP_FILE}` }),
    link({ rel: 'icon', href: site.icon?.url ?? `${whereabouts.basePath}/favicon.ico` }),
    ...(site.accent
      ? [link({ rel: 'stylesheet', href: whereabouts.basePath + accentSheetUrl(site.accent) })]
      : []),
  ].join('\n');
}
