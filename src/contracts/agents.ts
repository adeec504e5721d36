import { z } from 'zod';
import { count, Id } from './common';
import { route } from './route';

/** A page's address in the reader, with this after it, gives its Markdown. */
export const MARKDOWN_SUFFIX = '.md';

export const LlmsQuery = z.object({
  collection: Id.optional().describe('An id or a slug: list its pages alone'),
  page: count(1, 1_000_000).default(1),
  tenant: Id.optional().describe("A tenant's slug, where a link cannot carry X-Tenant"),
});
export type LlmsQuery = z.output<typeof LlmsQuery>;

const READ = { method: 'GET', capability: 'Content.Read', cookie: true } as const;

export const agentRoutes = {
  mcp: route({
    method: 'POST',
    path: '/mcp',
    capability: 'Content.Read',
    summary:
      "A read-only Model Context Protocol server with the caller's rights (Streamable HTTP, no sessions)",
    safe: true,
    body: z.unknown().describe('A JSON-RPC message'),
    produces: ['application/json'],
    alsoAnswers: {
      202: 'A notification was taken',
      400: 'The body is not a JSON-RPC message',
      406: 'Accept has to name application/json and text/event-stream',
      415: 'The body is not JSON',
    },
  }),
  mcpStream: route({
    method: 'GET',
    path: '/mcp',
    capability: 'Content.Read',
    summary: 'Always a 405, which tells an MCP client that the server sends nothing unasked',
  }),
  llmsTxt: route({
    ...READ,
    path: '/llms.txt',
    summary: 'The pages open to the caller, as a list of links to their Markdown',
    query: LlmsQuery,
    produces: ['text/plain'],
  }),
  itemMarkdown: route({
    ...READ,
    path: '/api/items/:id/markdown',
    summary: 'The published version as plain Markdown',
    produces: ['text/markdown'],
  }),
  pageMarkdown: route({
    ...READ,
    path: '/api/markdown',
    summary: `The same, by the page's url. That url with ${MARKDOWN_SUFFIX} after it leads here too`,
    query: z.object({ url: z.string().max(8000) }),
    produces: ['text/markdown'],
  }),
};
