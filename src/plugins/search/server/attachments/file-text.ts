import { LIMITS } from '../../../../contracts/limits';
import { parsePage } from '../../../../markdown';
import { db, json, sql } from '../../../../platform/db';
import { files } from '../../../../platform/files';
import { extractText } from '../../../../sources/documents';
import { renderPatiently } from '../../../content/server';
import type { PagedSection } from '../indexing/blocks';
import type { Claimed } from './queue';
import { firstCharacters } from './sections';

export interface FileText {
  sections: PagedSection[];
  /** Whether the file goes on past the limit. */
  isCut: boolean;
}

const MARKDOWN = 'text/markdown';

/** Markdown is stored as plain text, so only its name tells it. */
function typeOf({ name, mediaType }: Claimed): string {
  return mediaType === 'text/plain' && /\.(?:md|markdown)$/i.test(name) ? MARKDOWN : mediaType;
}

/** As a reader would see it, under its headings. What the renderer refuses is still text. */
async function withoutMarks(source: PagedSection): Promise<PagedSection[]> {
  const { title, description, body } = parsePage(source.text);
  const rendered = await renderPatiently(body, undefined).catch(() => null);
  if (!rendered) return [source];
  const lead = { headings: [], text: [title, description].join('\n\n').trim() };
  return [lead, ...rendered.sections].map((section) => ({ ...section, id: null }));
}

async function extract(file: Claimed): Promise<FileText> {
  const pages = await files.withLocation(file, (location) => extractText(location, file.mediaType));
  const whole = pages.map(({ page, text }) => ({ id: null, headings: [], text, page }));
  const { kept, isCut } = firstCharacters(whole, LIMITS.attachmentCharacters);
  const shown = typeOf(file) === MARKDOWN ? (await Promise.all(kept.map(withoutMarks))).flat() : kept;
  return { sections: shown.filter(({ text, headings }) => text.trim() !== '' || headings.length > 0), isCut };
}

/** Reads the file, unless the tenant has had one with the same bytes. Never call it inside a transaction. */
export async function textOf(file: Claimed): Promise<FileText> {
  const { tenantId, checksum } = file;
  const known = await db.one<FileText>(sql`
    SELECT sections, is_cut FROM search_file_texts
    WHERE checksum = ${checksum} AND tenant_id = ${tenantId} AND media_type = ${typeOf(file)}`);
  if (known) return known;
  const text = await extract(file);
  // It may have been erased while it was read.
  await db.run(sql`
    INSERT INTO search_file_texts SELECT ${tenantId}, ${checksum}, ${typeOf(file)}, ${json(text.sections)}, ${text.isCut}
    FROM attachments WHERE document_id = ${file.id} FOR KEY SHARE
    ON CONFLICT DO NOTHING`);
  return text;
}
