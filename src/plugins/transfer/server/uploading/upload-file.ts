import { rm } from 'node:fs/promises';
import type { Context } from 'koa';
import type { UploadedItem } from '../../../../contracts/imports';
import { LIMITS } from '../../../../contracts/limits';
import type { Actor } from '../../../../contracts/roles';
import { db } from '../../../../platform/db';
import { receiveUpload, type Upload } from '../../../../platform/http/upload';
import { invalid, Problem, unsupportedType } from '../../../../platform/problem';
import { kindOf } from '../../../../sources/documents';
import type { SourceFile } from '../../../../sources/files/source';
import { isPage } from '../../../../sources/paths';
import { demand } from '../../../access/server';
import {
  addAttachments,
  type CollectionRow,
  commitChange,
  findCollection,
  newItem,
  type PlacedItem,
  presentItem,
  withNewDraft,
} from '../../../content/server';
import type { ConvertedPage, Destination } from '../convert/conversion';
import { attachmentRows, removeFiles, storeFiles } from '../importing/attachment-files';
import { destinationOf, timeLimit } from '../importing/convert-all';
import { withScratch } from '../importing/scratch';
import { workers } from '../importing/workers';

const SHOWN_WARNINGS = 20;

function fileOf({ name: given, path: location, size }: Upload): SourceFile {
  const name = given.replace(/\p{Cc}/gu, '').trim();
  if (name.length > LIMITS.fileNameLength)
    throw invalid('file', `Its name is longer than ${LIMITS.fileNameLength} characters`);
  if (!isPage(name) && !kindOf(name))
    throw unsupportedType(`"${name}" cannot become a page. Word (.docx), PDF, HTML and Markdown files can.`);
  return { path: name, location, size };
}

async function convert(file: SourceFile, destination: Destination, scratch: string): Promise<ConvertedPage> {
  const signal = timeLimit(file.path);
  const result = await workers
    .run('convertFile', { file, destination, scratch }, signal)
    .catch((error: unknown) => {
      if (!signal.aborted) throw error;
      return { reason: 'It takes too long to read. Split it', isTooLarge: true };
    });
  if ('hash' in result) return result;
  const detail = `"${file.path}": ${result.reason.replace(/\.$/, '')}.`;
  throw result.isTooLarge ? new Problem(413, 'too_large', detail) : unsupportedType(detail);
}

/** The item names no source file, so no later import takes it over or prunes it. */
async function save(actor: Actor, collection: CollectionRow, converted: ConvertedPage): Promise<PlacedItem> {
  const { page, version, attachments } = converted;
  try {
    await storeFiles(actor, [converted]);
    return await db.transaction(async () => {
      const item = await commitChange(actor, {
        before: null,
        after: withNewDraft(newItem(actor, collection), actor.memberId),
        added: version ?? undefined,
        operation: 'create',
        note: `Uploaded as ${page.path}`,
        details: { attachments: attachments.map(({ id, name, checksum }) => ({ id, name, checksum })) },
      });
      await addAttachments(attachmentRows(actor, item, converted));
      return item;
    });
  } catch (error) {
    // After a lost connection the rows may have been committed all the same, and need their bytes.
    if (error instanceof Problem) await removeFiles(actor, [converted]);
    throw error;
  }
}

/** Makes a draft of an uploaded file. A caller who may not is refused before any of it is read. */
export async function uploadFile(actor: Actor, collectionId: string, ctx: Context): Promise<UploadedItem> {
  demand(actor, 'Content.Create');
  const collection = await findCollection(actor, collectionId);
  const destination = destinationOf(actor, collection);
  const upload = await receiveUpload(ctx, destination.attachmentBytes);
  return withScratch(async (scratch) => {
    const converted = await convert(fileOf(upload), destination, scratch);
    const item = await save(actor, collection, converted);
    const { warnings, brokenLinks } = converted.findings;
    const missed = brokenLinks.map(({ target }) => `${target} did not come with the file.`);
    const messages = new Set([...warnings.map(({ message }) => message), ...missed]);
    return { ...(await presentItem(actor, item, 'draft')), warnings: [...messages].slice(0, SHOWN_WARNINGS) };
  }).finally(() => rm(upload.path, { force: true }));
}
