import type { Context } from 'koa';
import { agentRoutes as routes } from '../../../contracts/agents';
import type { Item } from '../../../contracts/items';
import { handle } from '../../../platform/http/endpoint';
import { definePlugin } from '../../../platform/plugin';
import { Problem } from '../../../platform/problem';
import { getPublished } from '../../content/server';
import { llmsTxt } from './llms-txt';
import { markdownAddresses } from './markdown-addresses';
import { asMarkdown, pageAt } from './pages';

function sendText(ctx: Context, type: string, text: string): void {
  ctx.set('Content-Type', `${type}; charset=utf-8`);
  ctx.body = text;
}

function sendPage(ctx: Context, item: Item): void {
  ctx.set('ETag', `"${item.version}"`);
  sendText(ctx, 'text/markdown', asMarkdown(item));
}

export default definePlugin({
  name: 'agents',
  rewrites: [markdownAddresses()],
  endpoints: [
    handle(routes.mcp, async ({ actor, body, ctx }) => {
      // The SDK is large, and most hubs never get this request.
      const { serveMcp } = await import('./mcp/serve');
      await serveMcp(ctx, actor, body);
    }),
    handle(routes.mcpStream, () => {
      throw new Problem(405, 'method_not_allowed', 'This is an MCP server. Send it JSON-RPC by POST.', {
        headers: { Allow: 'POST' },
      });
    }),
    handle(routes.llmsTxt, async ({ actor, query, ctx }) =>
      sendText(ctx, 'text/plain', await llmsTxt(actor, query)),
    ),
    handle(routes.itemMarkdown, async ({ actor, params, ctx }) =>
      sendPage(ctx, await getPublished(actor, params.id)),
    ),
    handle(routes.pageMarkdown, async ({ actor, query, ctx }) =>
      sendPage(ctx, await pageAt(actor, query.url)),
    ),
  ],
});
