import { DocumentError } from './document-error';
import { runApart } from './process/run-apart';
import type { PageText } from './page-text';

const TASKS = new Map<string, 'pdfText' | 'wordText' | 'plainText'>([
  ['application/pdf', 'pdfText'],
  ['application/vnd.openxmlformats-officedocument.wordprocessingml.document', 'wordText'],
  ['text/plain', 'plainText'],
  ['text/markdown', 'plainText'],
  ['text/csv', 'plainText'],
]);

export function canExtract(mediaType: string): boolean {
  return TASKS.has(mediaType);
}

/** The text of a file, without its empty pages. A fault of the file's own is thrown as a `DocumentError`. */
export async function extractText(location: string, mediaType: string): Promise<PageText[]> {
  const task = TASKS.get(mediaType);
  if (!task) throw new DocumentError('unsupported', `No text can be read from ${mediaType}`);
  return (await runApart(task, location))
    .map(({ page, text }) => ({ page, text: text.replace(/\0|\p{Surrogate}/gu, '').trim() }))
    .filter(({ text }) => text !== '');
}
