import type { Middleware } from 'koa';
import { parsePageUrl } from '../../../contracts/addresses';
import { agentRoutes, MARKDOWN_SUFFIX } from '../../../contracts/agents';
import { pathOf } from '../../../settings';

/** Hands a page's address with `.md` after it to the route that serves Markdown. */
export function markdownAddresses(): Middleware {
  return (ctx, next) => {
    const { path } = ctx;
    if (path.endsWith(MARKDOWN_SUFFIX) && parsePageUrl(path)?.slug) {
      ctx.url = `${pathOf(agentRoutes.pageMarkdown)}?url=${encodeURIComponent(path)}`;
    }
    return next();
  };
}
