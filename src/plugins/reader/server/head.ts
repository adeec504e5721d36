import { publicUrl, settings, whereabouts } from '../../../settings';
import {
  MEDIA_HOSTS_META,
  PRODUCT_NAME,
  PUBLIC_CHAT_META,
  tabTitle,
  WHEREABOUTS_META,
} from '../../../contracts/reader';
import type { About } from './describe';

function escaped(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
}

function meta(kind: 'name' | 'property', values: Record<string, string | undefined>): string[] {
  return Object.entries(values).flatMap(([key, value]) =>
    value ? [`<meta ${kind}="${key}" content="${escaped(value)}">`] : [],
  );
}

/** What a link preview and a search engine read, since neither runs the reader. */
export function headOf(
  { title, collection, description, publicChat, alternates = [] }: About,
  path: string,
): string {
  return [
    `<title>${escaped(tabTitle(title, collection))}</title>`,
    ...meta('name', {
      description,
      [MEDIA_HOSTS_META]: settings.TECHDOCS_MEDIA_HOSTS.join(' '),
      [PUBLIC_CHAT_META]: publicChat ? 'true' : undefined,
      [WHEREABOUTS_META]: JSON.stringify(whereabouts()),
    }),
    ...meta('property', {
      'og:title': title ?? PRODUCT_NAME,
      'og:description': description,
      'og:site_name': collection ?? PRODUCT_NAME,
      'og:url': publicUrl() + path,
    }),
    ...alternates.map(
      ({ language, url }) =>
        `<link rel="alternate" hreflang="${escaped(language)}" href="${escaped(publicUrl() + url)}">`,
    ),
  ].join('\n');
}
