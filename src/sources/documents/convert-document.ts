import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { open } from 'node:fs/promises';
import path from 'node:path';
import { LIMITS } from '../../contracts/limits';
import { cleanText } from '../../markdown/clean-text';
import type { SourceFile } from '../files/source';
import type { Converted } from '../format';
import { escapeText } from '../html/escape';
import { lastSegment, parentOf, under } from '../paths';
import { linkTo } from '../writing';
import type { DocumentOrder, ReadDocument } from './document';
import { DocumentError, megabytes, pastLimit } from './document-error';
import { kindOf } from './kinds';
import { runApart } from './process/run-apart';
import type { HtmlOrder } from './web/read-html';

const STARTS = {
  pdf: { name: 'PDF', pattern: /%PDF-/ },
  word: { name: 'Word', pattern: /^(?:PK|\xd0\xcf.\xe0)/ },
};

async function checkStart({ location, size }: SourceFile, kind: keyof typeof STARTS): Promise<void> {
  if (size === 0) throw new DocumentError('damaged', 'The file is empty');
  if (size > LIMITS.documentUnpackedBytes)
    throw pastLimit(`a document is read up to ${megabytes(LIMITS.documentUnpackedBytes)}`);
  const handle = await open(location);
  const { buffer } = await handle.read(Buffer.alloc(1024)).finally(() => handle.close());
  const { name, pattern } = STARTS[kind];
  if (!pattern.test(buffer.toString('latin1')))
    throw new DocumentError('damaged', `It does not hold what its name says: it is no ${name} file`);
}

function readPdf(order: DocumentOrder): Promise<ReadDocument> {
  return runApart('pdf', order).catch(async (error: unknown) => {
    if (!(error instanceof DocumentError && error.fault === 'too_large' && existsSync(order.folder)))
      throw error;
    const text = await runApart('pdf', { ...order, skipsPictures: true });
    return {
      ...text,
      warnings: ['Its pictures take too much time or memory, and are only in the original.'],
    };
  });
}

async function read(file: SourceFile, order: HtmlOrder): Promise<ReadDocument> {
  const kind = kindOf(file.path);
  if (kind !== 'pdf' && kind !== 'word') return (await import('./web/read-html')).readHtml(order);
  await checkStart(file, kind);
  const { location, folder } = order;
  return kind === 'pdf' ? readPdf({ location, folder }) : runApart('word', { location, folder });
}

/** A scan or a locked file is still worth keeping, so it gets a page that says what it is. */
function notice(error: unknown, name: string): ReadDocument {
  if (!(error instanceof DocumentError) || (error.fault !== 'scan' && error.fault !== 'locked')) throw error;
  return {
    markdown: `> [!NOTE]\n> ${error.message}.`,
    pictures: [],
    warnings: [`${name}: ${error.message}. It is kept as the attachment of a page that says so.`],
  };
}

/** The page for a Word, PDF or HTML file, which ends in a link to that file. Throws a `DocumentError` if there can be none. */
export async function convertDocument(
  file: SourceFile,
  scratch: string,
  options: Pick<HtmlOrder, 'encoding' | 'anchors' | 'isAlone'>,
): Promise<Converted & { warnings: string[] }> {
  const name = lastSegment(file.path);
  const folder = path.join(scratch, `pictures-${createHash('sha256').update(file.location).digest('hex')}`);
  const { title, description, markdown, pictures, warnings } = await read(file, {
    ...options,
    location: file.location,
    folder,
    name,
  }).catch((error: unknown) => notice(error, name));
  const original = `Original: [${escapeText(name.normalize('NFC'))}](${linkTo(file.path, file.path)})`;
  const body = cleanText(`${markdown ? `${markdown}\n\n---\n\n` : ''}${original}\n`);
  return {
    page: {
      title: title && cleanText(title),
      description: description && cleanText(description),
      body,
      frontMatter: {},
      warnings: [],
    },
    // Among them, so that the link leads to the file and not to its page.
    made: [
      file,
      ...pictures.map((picture) => ({ ...picture, path: under(parentOf(file.path), picture.path) })),
    ],
    isWhole: true,
    warnings,
  };
}
