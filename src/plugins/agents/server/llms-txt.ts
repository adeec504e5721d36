import { pathOf } from '../../../settings';
import { DEFAULT_TENANT, itemUrl } from '../../../contracts/addresses';
import { agentRoutes, MARKDOWN_SUFFIX, type LlmsQuery } from '../../../contracts/agents';
import { LIMITS } from '../../../contracts/limits';
import type { Actor } from '../../../contracts/roles';
import { db, sql } from '../../../platform/db';
import { findTenant, siteUrl, visiting } from '../../access/server';
import { findCollection, readable } from '../../content/server';
import { openCollections, type OpenCollection } from './collections';

const DESCRIPTION_CHARACTERS = 200;

/** Users' text stays on its line, and opens no link or tag. */
function inline(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[\\[\]<]/g, '\\$&');
}

function entry(title: string, url: string, note: string): string {
  return `- [${inline(title)}](${url})${note.trim() && `: ${inline(note)}`}`;
}

function listUrl({ tenantSlug }: Actor, collection: string, page: number): string {
  const query = new URLSearchParams({ collection });
  if (page > 1) query.set('page', String(page));
  if (tenantSlug !== DEFAULT_TENANT) query.set('tenant', tenantSlug);
  return `${pathOf(agentRoutes.llmsTxt)}?${query.toString()}`;
}

async function pagesOf(
  actor: Actor,
  site: string,
  collection: OpenCollection,
  page: number,
): Promise<string> {
  const size = LIMITS.llmsTxtPages;
  const pages = await db.rows<{ slug: string; title: string; description: string }>(sql`
    SELECT i.slug, v.title, left(coalesce(v.description, ''), ${DESCRIPTION_CHARACTERS}) AS description
    FROM (
      SELECT i.document_id, i.slug, i.published_version FROM items i
      WHERE i.collection_id = ${collection.id} AND ${readable(actor)}
      ORDER BY i.slug LIMIT ${size} OFFSET ${(page - 1) * size}
    ) i JOIN item_versions v ON v.item_id = i.document_id AND v.number = i.published_version
    ORDER BY i.slug`);
  const entries = pages.map(({ slug, title, description }) =>
    entry(title, site + itemUrl(actor.tenantSlug, collection.slug, slug) + MARKDOWN_SUFFIX, description),
  );
  if (collection.pages > page * size) {
    entries.push(
      entry('More pages', site + listUrl(actor, collection.slug, page + 1), 'the next part of this list'),
    );
  }
  return `## ${inline(collection.name)}\n\n${entries.join('\n')}`;
}

async function sectionsOf(actor: Actor, site: string, query: LlmsQuery): Promise<string[]> {
  const only = query.collection === undefined ? undefined : await findCollection(actor, query.collection);
  const collections = (await openCollections(actor)).filter(({ id, pages }) =>
    only ? id === only.id : pages > 0,
  );
  if (only || collections.reduce((sum, { pages }) => sum + pages, 0) <= LIMITS.llmsTxtPages) {
    const sections: string[] = [];
    for (const collection of collections) sections.push(await pagesOf(actor, site, collection, query.page));
    return sections;
  }
  const entries = collections.map(({ slug, name, description, pages }) =>
    entry(name, site + listUrl(actor, slug, 1), `a list of ${pages} pages. ${description}`),
  );
  return [`## Collections\n\n${entries.join('\n')}`];
}

/** The llms.txt of what the caller may read. A large hub lists its collections, each with a list of its own. */
export async function llmsTxt(caller: Actor, query: LlmsQuery): Promise<string> {
  const actor = query.tenant === undefined ? caller : await visiting(caller, { slug: query.tenant });
  const tenant = await findTenant({ id: actor.tenantId });
  const site = siteUrl(tenant);
  const about = `> Documentation as plain Markdown. To search it, use the MCP server at ${site}${pathOf(agentRoutes.mcp)}.`;
  return `${[`# ${inline(tenant.name)}`, about, ...(await sectionsOf(actor, site, query))].join('\n\n')}\n`;
}
