import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import type { Context } from 'koa';
import { ASSET_PATH } from '../../../contracts/reader';
import { notFound } from '../../../platform/problem';
import { readBuilt } from './built-files';
import { accentSheet } from './look/accent-sheet';

const ASSET_NAME = /^\w[\w.-]{0,200}\.(js|css|woff2)$/;

const COMPRESSORS = {
  br: (bytes: Buffer) =>
    promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }),
  gzip: (bytes: Buffer) => promisify(gzip)(bytes, { level: 9 }),
};
type Encoding = keyof typeof COMPRESSORS;

/** A name holds its content's hash, so an entry never goes stale; the build bounds their number. */
const prepared = new Map<string, Buffer>();

async function contentOf(name: string, encoding: Encoding | undefined): Promise<Buffer> {
  const key = `${name} ${encoding}`;
  const known = prepared.get(key);
  if (known) return known;
  const bytes = await readBuilt('assets', name);
  if (!bytes) throw notFound('file');
  const content = encoding ? await COMPRESSORS[encoding](bytes) : bytes;
  prepared.set(key, content);
  return content;
}

export async function sendAsset(ctx: Context): Promise<void> {
  const name = ctx.path.slice(ASSET_PATH.length);
  const type = ASSET_NAME.exec(name)?.[1];
  if (type === undefined) throw notFound('file');
  // A font is compressed already.
  const offered: Encoding[] = type === 'woff2' ? [] : ['br', 'gzip'];
  const sheet = accentSheet(name);
  const encoding = sheet ? undefined : offered.find((one) => ctx.acceptsEncodings(one));
  ctx.body = sheet ?? (await contentOf(name, encoding));
  ctx.type = type;
  ctx.vary('Accept-Encoding');
  ctx.set({
    'Cache-Control': 'public, max-age=31536000, immutable',
    // The diagrams' frame has no origin, so even these files are foreign to it.
    'Access-Control-Allow-Origin': '*',
    ...(encoding && { 'Content-Encoding': encoding }),
  });
}
