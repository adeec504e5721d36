import type { Context } from 'koa';
import {
  collectionUrl,
  DEFAULT_TENANT,
  parsePageUrl,
  READER_PATH,
  readerUrl,
  tenantOfUrl,
  type PageAddress,
} from '../../../contracts/addresses';
import type { Item } from '../../../contracts/items';
import { READER_VIEWS } from '../../../contracts/reader';
import type { Actor } from '../../../contracts/roles';
import { Problem } from '../../../platform/problem';
import { demand, effectiveSettings, identify, visiting } from '../../access/server';
import { collectionTrail, getPageAt, lookUpCollection } from '../../content/server';
import { openingWords } from './opening-words';

/** What stands at one of the reader's addresses. */
export interface About {
  status: number;
  title?: string;
  collection?: string;
  description?: string;
  movedTo?: string;
  publicChat?: boolean;
  /** The page in each of its languages, its own too. */
  alternates?: { language: string; url: string }[];
}

const NOTHING: About = { status: 404, title: 'Not found' };

function nullIfAbsent(error: unknown): null {
  if (error instanceof Problem && error.status === 404) return null;
  throw error;
}

function summaryOf(item: Item): string {
  return item.description || openingWords(item.html);
}

async function describePage(actor: Actor, { collectionSlug, slug }: PageAddress): Promise<About> {
  const item = await getPageAt(actor, collectionSlug, slug).catch(nullIfAbsent);
  const collection = await lookUpCollection(actor, collectionSlug);
  if (!collection) return item ? { status: 200, movedTo: item.url } : NOTHING;
  const { id, name, description, slug: currentSlug } = collection;
  const found = { status: 200, collection: name };
  if (slug === '') {
    const movedTo = currentSlug === collectionSlug ? undefined : collectionUrl(actor.tenantSlug, currentSlug);
    return {
      ...found,
      movedTo,
      title: item?.title ?? name,
      description: description || (item ? summaryOf(item) : undefined),
    };
  }
  if (item) {
    const movedTo =
      item.collectionId === id && item.slug === slug && currentSlug === collectionSlug ? undefined : item.url;
    const alternates = item.translations.length > 0 ? [item, ...item.translations] : [];
    return { ...found, movedTo, title: item.title, description: summaryOf(item), alternates };
  }
  const title = (await collectionTrail(actor, id, { slug })).nodes.at(-1)?.title;
  return title === undefined ? NOTHING : { ...found, title };
}

async function describeFor(ctx: Context): Promise<About> {
  const tenant = tenantOfUrl(ctx.path);
  const spelt = `${READER_PATH}/t/${tenant}`;
  if (tenant === DEFAULT_TENANT && ctx.path.startsWith(spelt))
    return { status: 302, movedTo: READER_PATH + ctx.path.slice(spelt.length) };
  const actor = await visiting(await identify(ctx, { cookie: true }), { slug: tenant });
  demand(actor, 'Content.Read');
  const { publicChat } = await effectiveSettings(actor);
  const page = parsePageUrl(ctx.path);
  if (page) return { ...((await describePage(actor, page).catch(nullIfAbsent)) ?? NOTHING), publicChat };
  const [, view = ''] = ctx.path.slice(readerUrl(tenant).length).split('/');
  const isKnown = view !== 'docs' && READER_VIEWS.some((known) => known === view);
  return { ...(isKnown ? { status: 200 } : NOTHING), publicChat };
}

/** As the visitor may know it: a page that is hidden from them looks like one that does not exist. */
export async function describe(ctx: Context): Promise<About> {
  try {
    return await describeFor(ctx);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    // A proxy's own sign-in sends credentials that are not the hub's. The reader still has to load.
    return error.status === 404 ? NOTHING : { status: 200 };
  }
}
