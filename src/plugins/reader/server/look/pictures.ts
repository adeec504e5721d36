import { readFile, rm } from 'node:fs/promises';
import type { Context } from 'koa';
import { LIMITS } from '../../../../contracts/limits';
import type { Actor } from '../../../../contracts/roles';
import { SITE_PICTURES, type Site, type SitePicture } from '../../../../contracts/site';
import { db, sql } from '../../../../platform/db';
import { receiveUpload } from '../../../../platform/http/upload';
import { notFound, unsupportedType } from '../../../../platform/problem';
import { mediaTypeOf } from '../../../content/server';
import { PICTURE_POLICY } from '../policy';
import { commitLook } from './change';

const SHOWN_BY_BROWSERS = /^image\/(?:svg\+xml|a?png|jpeg|webp|gif|avif|x-icon)$/;

function kindOf(name: string): SitePicture {
  const kind = SITE_PICTURES.find((known) => known === name);
  if (!kind) throw notFound('picture');
  return kind;
}

export async function setPicture(ctx: Context, actor: Actor, name: string): Promise<Site> {
  const kind = kindOf(name);
  const upload = await receiveUpload(ctx, LIMITS.sitePictureBytes);
  try {
    const mediaType = await mediaTypeOf(upload.path, upload.name).catch(() => '');
    if (!SHOWN_BY_BROWSERS.test(mediaType))
      throw unsupportedType(`"${upload.name}" is no SVG, PNG, JPEG, WebP, GIF, AVIF or ICO picture.`);
    const bytes = await readFile(upload.path, 'base64');
    return await commitLook(actor, [
      sql`
        INSERT INTO site_pictures (tenant_id, kind, media_type, checksum, bytes)
        VALUES (${actor.tenantId}, ${kind}, ${mediaType}, ${upload.sha256}, decode(${bytes}, 'base64'))
        ON CONFLICT (tenant_id, kind) DO UPDATE
          SET media_type = EXCLUDED.media_type, checksum = EXCLUDED.checksum, bytes = EXCLUDED.bytes`,
    ]);
  } finally {
    await rm(upload.path, { force: true });
  }
}

export function removePicture(actor: Actor, name: string): Promise<Site> {
  return commitLook(actor, [
    sql`DELETE FROM site_pictures WHERE tenant_id = ${actor.tenantId} AND kind = ${kindOf(name)}`,
  ]);
}

/** `name` holds the start of the checksum, so what it names never changes. */
export async function sendPicture(ctx: Context, { tenantId }: Actor, name: string): Promise<void> {
  const picture = await db.one<{ mediaType: string; bytes: string }>(sql`
    SELECT media_type, encode(bytes, 'base64') AS bytes FROM site_pictures
    WHERE tenant_id = ${tenantId} AND kind || '-' || left(checksum, 16) = ${name}`);
  if (!picture) throw notFound('picture');
  ctx.body = Buffer.from(picture.bytes, 'base64');
  ctx.set({
    'Content-Type': picture.mediaType,
    'Content-Security-Policy': PICTURE_POLICY,
    'Cache-Control': 'public, max-age=31536000, immutable',
  });
}
