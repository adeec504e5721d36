import { copyFile, rename, rm } from 'node:fs/promises';
import type { Context } from 'koa';
import { ImportOptions, type ImportTask } from '../../../../contracts/imports';
import { LIMITS } from '../../../../contracts/limits';
import type { Actor } from '../../../../contracts/roles';
import { db, insertInto } from '../../../../platform/db';
import { spool } from '../../../../platform/files';
import { receiveUpload, type Upload } from '../../../../platform/http/upload';
import { newId } from '../../../../platform/ids';
import { tooLarge, unsupportedType, validate } from '../../../../platform/problem';
import { clip } from '../convert/fields';
import { ensureCollection } from '../importing/destination';
import { withScratch } from '../importing/scratch';
import { checkZip } from '../../../../sources/files/read-zip';
import { importJob } from './job';
import { findTask, zipOf } from './task';

async function receiveZip(ctx: Context): Promise<Upload> {
  if (ctx.is('multipart/form-data')) return receiveUpload(ctx, LIMITS.importZipBytes);
  if (!ctx.is('application/zip', 'application/x-zip-compressed', 'application/octet-stream')) {
    throw unsupportedType(
      'Send a zip as the multipart field "file", or as a body of the type application/zip.',
    );
  }
  if (ctx.request.length > LIMITS.importZipBytes) throw tooLarge('The zip', LIMITS.importZipBytes);
  const body = ctx.req.iterator({ destroyOnReturn: false });
  return { ...(await spool(body, LIMITS.importZipBytes)), name: 'upload.zip', fields: {} };
}

/** Checks the zip and the options at once, and leaves the pages to a job. */
export async function startTask(
  actor: Actor,
  query: Partial<ImportOptions>,
  ctx: Context,
): Promise<ImportTask> {
  const upload = await receiveZip(ctx);
  const { tenantId, memberId } = actor;
  const id = newId();
  try {
    const { collectionId, ...fields } = Object.fromEntries(
      Object.entries(upload.fields).filter(([, value]) => value !== ''),
    );
    const given = validate(ImportOptions, { collection: collectionId, ...fields, ...query }, 'options');
    await withScratch((scratch) => checkZip(upload.path, scratch));
    // Uploads may be on a volume of their own.
    await rename(upload.path, zipOf(id)).catch(() => copyFile(upload.path, zipOf(id)));
    await db.transaction(async () => {
      const collection = await ensureCollection(actor, given);
      const options = { ...given, collection: collection.id, visibility: undefined };
      const fileName = clip(upload.name, LIMITS.fileNameLength);
      await db.run(
        insertInto('imports', [{ id, tenantId, collectionId: collection.id, memberId, fileName, options }]),
      );
      await importJob.enqueue({ tenantId, id });
    });
  } catch (error) {
    await rm(zipOf(id), { force: true });
    throw error;
  } finally {
    await rm(upload.path, { force: true });
  }
  return findTask(actor, id);
}
