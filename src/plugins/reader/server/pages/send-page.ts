import type { Context } from 'koa';
import { DEFAULT_TENANT, READER_PATH, readerUrl, tenantOfUrl } from '../../../../contracts/addresses';
import { can, type Actor } from '../../../../contracts/roles';
import { aheadOfQueue } from '../../../../platform/db';
import { sendRedirect } from '../../../../platform/http/output';
import { Problem } from '../../../../platform/problem';
import { publicUrl } from '../../../../settings';
import { anonymousActor, identify, presentMe, tenantOfHost, visiting } from '../../../access/server';
import { nullIfAbsent } from '../absent';
import { getSite, loadSite, presentSite, type SiteRow } from '../look/site';
import { sendPacked } from '../packed';
import { READER_POLICY } from '../policy';
import { revisionCache } from '../revision-cache';
import { contentAt, MISSING, type Moved } from './content';
import { drawDocument, type Document } from './document';

/** Only what was drawn for those who are not signed in. */
const documents = revisionCache<Document | Moved>(24_000_000, (answer) =>
  'movedTo' in answer ? 1000 : 1000 + answer.gzipped.length,
);

/** A proxy's own sign-in sends credentials that are not the hub's. The reader still has to load. */
function callerOf(ctx: Context): Promise<Actor> {
  return identify(ctx, { cookie: true }).catch((error: unknown) => {
    if (error instanceof Problem) return anonymousActor();
    throw error;
  });
}

async function draw(path: string, row: SiteRow, actor: Actor, caller: Actor): Promise<Document | Moved> {
  const site = await presentSite(actor, row);
  const content = await contentAt(actor, row, { path, home: site.home?.url });
  if ('movedTo' in content) return content;
  const me = actor.memberId === null ? null : await presentMe(caller);
  return drawDocument(path, { ...content, site, me, publicChat: row.publicChat });
}

async function answerFor(path: string, caller: Actor): Promise<Document | Moved> {
  const actor = await visiting(caller, { slug: tenantOfUrl(path) }).catch(nullIfAbsent);
  if (!actor)
    return drawDocument(path, {
      ...MISSING,
      site: await getSite(anonymousActor()),
      me: null,
      publicChat: false,
    });
  const site = await loadSite(actor);
  const make = (): Promise<Document | Moved> => draw(path, site, actor, caller);
  return actor.memberId === null ? documents(site, [site, path], make) : make();
}

/** Where an address leads that names the default tenant, or names none and means another. */
function meantAddress(path: string, caller: Actor, hosted: string | undefined): string | undefined {
  if (tenantOfUrl(path) !== DEFAULT_TENANT) return undefined;
  const spelt = `${READER_PATH}/t/${DEFAULT_TENANT}`;
  if (path.startsWith(spelt)) return READER_PATH + path.slice(spelt.length);
  const rest = path.slice(READER_PATH.length);
  const goesHome = rest.length <= 1 && !can(caller, 'System.Admin');
  const meant = hosted ?? (goesHome ? caller.tenantSlug : DEFAULT_TENANT);
  return meant === DEFAULT_TENANT ? undefined : readerUrl(meant) + rest;
}

export async function sendPage(ctx: Context): Promise<void> {
  const { path, search } = ctx;
  const [caller, hosted] = await Promise.all([callerOf(ctx), tenantOfHost(ctx)]);
  const meant = meantAddress(path, caller, hosted);
  if (meant !== undefined) return sendRedirect(ctx, 302, meant + search);
  // One tenant's pages never stand under another's name.
  if (hosted !== undefined && hosted !== tenantOfUrl(path)) return ctx.redirect(publicUrl() + path + search);
  const answer = await aheadOfQueue(() => answerFor(path, caller));
  if ('movedTo' in answer) return sendRedirect(ctx, answer.status, answer.movedTo + search);
  ctx.status = answer.status;
  ctx.set({
    'Content-Security-Policy': READER_POLICY,
    // A public page can be withdrawn, so no shared cache keeps even that. A member's must not outlast their sign-in.
    'Cache-Control': caller.memberId === null ? 'private, no-cache' : 'private, no-store',
    'Referrer-Policy': 'same-origin',
  });
  await sendPacked(ctx, 'text/html', answer);
}
