import type { Context } from 'koa';
import { Problem } from '../../../platform/problem';
import { readBuilt } from './built-files';
import { describe } from './describe';
import { headOf } from './head';
import { DIAGRAM_POLICY, READER_POLICY } from './policy';

async function builtPage(name: string): Promise<string> {
  const page = await readBuilt(name);
  if (!page)
    throw new Problem(503, 'reader_not_built', 'The reader has not been built. `npm start` builds it.');
  return page.toString();
}

function sendHtml(ctx: Context, html: string, policy: string): void {
  ctx.type = 'html';
  ctx.body = html;
  ctx.set({
    'Content-Security-Policy': policy,
    // The title of a page that only members may read must not stay in a shared cache.
    'Cache-Control': 'private, no-cache',
    'Referrer-Policy': 'same-origin',
  });
}

export async function sendPage(ctx: Context): Promise<void> {
  const [template, about] = await Promise.all([builtPage('index.html'), describe(ctx)]);
  if (about.movedTo !== undefined) return ctx.redirect(about.movedTo + ctx.search);
  ctx.status = about.status;
  sendHtml(
    ctx,
    template.replace('<!--about-->', () => headOf(about, ctx.path)),
    READER_POLICY,
  );
}

export async function sendDiagramPage(ctx: Context): Promise<void> {
  sendHtml(ctx, await builtPage('diagram.html'), DIAGRAM_POLICY);
}
