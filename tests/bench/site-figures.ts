import { Parser } from 'htmlparser2';
import { parseAttachmentUrl, parsePageUrl } from '../../src/contracts/addresses';
import type { Client } from '../../src/contracts/client';
import type { TreeNode } from '../../src/contracts/collections';
import { isRemote, percentDecode } from '../../src/markdown';
import { rawSyntax } from './raw-syntax';

/** What a reader meets in one collection. It is read through the API, and takes nothing from the import's report. */
export interface SiteFigures {
  name: string;
  languages: number;
  pages: number;
  /** A page's file, with the first stray mark in it. */
  raw: [string, string][];
  /** The stand-ins for what only the site's build can make. */
  placeholders: number;
  links: number;
  /** A page's file, with a link of it that leads to no page, heading or file. */
  misses: [string, string][];
  /** Of the main language. */
  tree: TreeNode[];
}

interface Page {
  source: string;
  ids: Set<string>;
  links: Set<string>;
  placeholders: number;
}

const PAGE_SIZE = 200;

export function nodesOf(tree: TreeNode[]): TreeNode[] {
  return tree.flatMap((node) => [node, ...nodesOf(node.children)]);
}

function scan(html: string): Omit<Page, 'source'> {
  const [ids, links] = [new Set(['', 'top']), new Set<string>()];
  let placeholders = 0;
  const parser = new Parser({
    onattribute(name, value) {
      if (name === 'id') ids.add(value);
      if (name === 'class' && value === 'placeholder') placeholders += 1;
      if (['href', 'src'].includes(name) && !isRemote(value)) links.add(value);
    },
  });
  parser.end(html);
  return { ids, links, placeholders };
}

export async function siteFigures(client: Client, idOrSlug: string): Promise<SiteFigures> {
  const collection = await client.call('GET /api/collections/:idOrSlug', { params: { idOrSlug } });
  // The last release knows no languages.
  const { languages = [] } = collection as Partial<typeof collection>;
  const trees = await Promise.all(
    (languages.length > 1 ? languages : [undefined]).map((language) =>
      client.call('GET /api/collections/:idOrSlug/tree', { params: { idOrSlug }, query: { language } }),
    ),
  );
  const places = new Set(['', ...nodesOf(trees.flat()).map(({ slug }) => slug)]);
  const pages = new Map<string, Page>();
  const attachments = new Set<string>();
  const raw: SiteFigures['raw'] = [];
  for (let page = 1; (page - 1) * PAGE_SIZE < collection.itemCount; page += 1) {
    const query = { collection: idOrSlug, page, size: PAGE_SIZE };
    for (const { id } of await client.call('GET /api/items', { query })) {
      const { slug, sourcePath, html } = await client.call('GET /api/items/:id', { params: { id } });
      pages.set(slug, { source: sourcePath ?? slug, ...scan(html) });
      if (html.includes('/attachments/')) {
        const params = { id };
        for (let part = 1, more = true; more; part += 1) {
          const query = { page: part, size: PAGE_SIZE };
          const files = await client.call('GET /api/items/:id/attachments', { params, query });
          for (const file of files) attachments.add(file.id);
          more = files.length === PAGE_SIZE;
        }
      }
      const [mark] = rawSyntax(html);
      if (mark) raw.push([sourcePath ?? slug, mark.text]);
    }
  }

  const works = (link: string, own: Page): boolean => {
    const [path = '', fragment = ''] = link.split(/#(.*)/s);
    const attachment = parseAttachmentUrl(path);
    if (attachment) return attachments.has(attachment);
    const address = parsePageUrl(path);
    if (path !== '' && (address?.collectionSlug !== idOrSlug || !places.has(address.slug))) return false;
    const page = address ? pages.get(address.slug) : own;
    // The reader tries a fragment in lower case too.
    const id = percentDecode(fragment);
    return id === '' || [id, id.toLowerCase()].some((one) => page?.ids.has(one));
  };
  const all = [...pages.values()];
  return {
    name: collection.name,
    languages: trees.length,
    pages: pages.size,
    raw,
    placeholders: all.reduce((sum, { placeholders }) => sum + placeholders, 0),
    links: all.reduce((sum, { links }) => sum + links.size, 0),
    misses: all.flatMap((page) =>
      [...page.links]
        .filter((link) => !works(link, page))
        .map((link): [string, string] => [page.source, link]),
    ),
    tree: trees[0] ?? [],
  };
}
