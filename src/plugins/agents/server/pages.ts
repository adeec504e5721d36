import { parsePageUrl } from '../../../contracts/addresses';
import { MARKDOWN_SUFFIX } from '../../../contracts/agents';
import type { Item } from '../../../contracts/items';
import type { Actor } from '../../../contracts/roles';
import { withoutPath } from '../../../contracts/sub-path';
import { hosting } from '../../../settings';
import { notFound, Problem } from '../../../platform/problem';
import { visiting } from '../../access/server';
import { formatPage } from '../../../markdown';
import { getPageAt } from '../../content/server';

/** The published page at an address of the reader, given whole or as a path, with or without `.md`. */
export async function pageAt(actor: Actor, url: string): Promise<Item> {
  const address = parsePageUrl(
    withoutPath(hosting.basePath, url.trim().replace(/^https?:\/\/.*?(?=\/ui\/)/, '')),
  );
  if (!address) throw notFound('page');
  const visitor = await visiting(actor, { slug: address.tenantSlug });
  const find = (slug: string): Promise<Item> => getPageAt(visitor, address.collectionSlug, slug);
  const { slug } = address;
  if (!slug.endsWith(MARKDOWN_SUFFIX)) return find(slug);
  return find(slug.slice(0, -MARKDOWN_SUFFIX.length)).catch((error: unknown) => {
    // A page about a file, such as readme.md, has the suffix in its own address.
    if (error instanceof Problem && error.status === 404) return find(slug);
    throw error;
  });
}

/** A page as a file: front matter that names it, then its text as it was written. */
export function asMarkdown({ title, description, tags, markdown }: Item): string {
  return formatPage({
    title,
    description: description || undefined,
    tags: tags.length > 0 ? tags : undefined,
    frontMatter: {},
    body: markdown,
  });
}
