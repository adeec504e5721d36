import { readPage } from '../../markdown-pages';
import { inside, lastSegment } from '../../paths';
import { asText } from '../../values';
import type { Data, Entry, JekyllConverting } from './facts';

/** The variables of Liquid in one page. The site's own addresses come out with no host, so that they lead to the hub's pages. */
export function scopeOf(path: string, { site, files }: JekyllConverting): Data {
  const { settings, data, entries } = site.facts;
  const dropOf = (entry: Entry): Data => ({
    ...entry.data,
    url: entry.url,
    id: entry.url.replace(/\/$|\.html$/, ''),
    path: inside(site.contentRoot, entry.path),
    name: entry.collection === 'pages' ? lastSegment(entry.path) : entry.data.name,
    collection: entry.collection,
    get content(): string {
      return readPage(files, entry.path).body;
    },
  });
  const collections = new Map<string, Data[]>([
    ['pages', []],
    ['posts', []],
  ]);
  for (const entry of entries)
    (collections.get(entry.collection) ?? collections.set(entry.collection, []).get(entry.collection))?.push(
      dropOf(entry),
    );
  collections.get('posts')?.reverse();
  const repository = asText(settings.repository);
  const own = entries.find((entry) => entry.path === path);
  return {
    site: {
      github: repository && {
        repository_url: `https://github.com/${repository}`,
        repository_nwo: repository,
      },
      ...settings,
      ...Object.fromEntries(collections),
      html_pages: collections.get('pages'),
      documents: [...collections].flatMap(([name, drops]) => (name === 'pages' ? [] : drops)),
      collections: [...collections].flatMap(([label, docs]) => (label === 'pages' ? [] : { label, docs })),
      data,
      url: '',
      baseurl: '',
    },
    page: own && dropOf(own),
    jekyll: { environment: 'production' },
  };
}
