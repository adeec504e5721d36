import { z } from 'zod';
import { LIMITS } from '../../../../contracts/limits';
import type { Actor } from '../../../../contracts/roles';
import { LanguageChoice, SearchRequest } from '../../../../contracts/search';
import { getPublished } from '../../../content/server';
import { search } from '../../../search/server';
import { openCollections } from '../collections';
import { pageAt } from '../pages';
import { findTenant, siteUrl } from '../../../access/server';

export interface Tool<Input extends z.ZodObject = z.ZodObject> {
  name: string;
  title: string;
  description: string;
  input: Input;
  run(actor: Actor, input: z.output<Input>): Promise<Record<string, unknown>>;
}

const MOST_HITS = 25;
const ENTITIES: Record<string, string> = {
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&#39;': "'",
  '&amp;': '&',
};

function tool<Input extends z.ZodObject>(definition: Tool<Input>): Tool {
  return definition;
}

function snippetText(html: string): string {
  return html.replace(/<\/?mark>|&(?:lt|gt|quot|#39|amp);/g, (markup) => ENTITIES[markup] ?? '');
}

const searchTool = tool({
  name: 'search',
  title: 'Search the documentation',
  description:
    'Finds published pages by keyword and by meaning, best first. Read one with read_item. A hit with an attachment matched inside that file.',
  input: z.object({
    query: z
      .string()
      .min(1)
      .max(LIMITS.queryLength)
      .describe('Words or a question. A "quoted phrase" must match'),
    collection: z
      .string()
      .max(LIMITS.nameLength)
      .optional()
      .describe('An id or a slug, from list_collections'),
    tag: z.string().max(LIMITS.tagLength).optional(),
    language: LanguageChoice.shape.language,
    limit: z.int().min(1).max(MOST_HITS).default(8),
  }),
  async run(actor, { query, collection, tag, language, limit }) {
    const result = await search(
      actor,
      SearchRequest.parse({ q: query, collection, tag, language, k: limit }),
    );
    const site = siteUrl(await findTenant({ id: actor.tenantId }));
    const hits = result.hits.map(({ id, title, url, collectionName, heading, snippet, attachment }) => ({
      id,
      title,
      url: site + url,
      collection: collectionName,
      heading,
      snippet: snippetText(snippet),
      ...(attachment && { attachment: { ...attachment, url: site + attachment.url } }),
    }));
    return { hits, total: result.total, didYouMean: result.didYouMean, degraded: result.degraded };
  },
});

const readTool = tool({
  name: 'read_item',
  title: 'Read a page',
  description: "Gives a published page's Markdown. A long page comes in parts: pass nextOffset to read on.",
  input: z.object({
    id: z.string().min(1).max(8000).describe("The page's id, or its address as a search or a link gives it"),
    offset: z.int().min(0).default(0),
  }),
  async run(actor, { id, offset }) {
    const item = await (id.includes('/') ? pageAt(actor, id) : getPublished(actor, id));
    const { title, description, tags, version, updatedAt, markdown } = item;
    const part = markdown.slice(offset, offset + LIMITS.agentReadCharacters).replace(/\p{Surrogate}$/u, '');
    const end = offset + part.length;
    return {
      id: item.id,
      title,
      url: siteUrl(await findTenant({ id: actor.tenantId })) + item.url,
      description,
      tags,
      version,
      updatedAt,
      markdown: part,
      nextOffset: end < markdown.length ? end : null,
    };
  },
});

const collectionsTool = tool({
  name: 'list_collections',
  title: 'List the collections',
  description: 'Lists the collections that the caller may read, each with its number of pages.',
  input: z.object({}),
  run: async (actor) => ({ collections: await openCollections(actor) }),
});

export const TOOLS = [searchTool, readTool, collectionsTool];
