import { readFileSync } from 'node:fs';
import type { DocumentOrder } from '../document';
import { DocumentError } from '../document-error';
import type { PageText } from '../page-text';
import { withPdfJs } from '../pdf/library';

/** What the document process can do. Each task loads only the library that it needs. */
export const tasks = {
  pdf: async (order: DocumentOrder & { skipsPictures?: boolean }) =>
    (await withPdfJs(() => import('../pdf/read-pdf'))).readPdf(order),
  word: async (order: DocumentOrder) => (await import('../word/read-word')).readWord(order),
  pdfText: async (location: string) => (await withPdfJs(() => import('../pdf/text'))).pdfText(location),
  wordText: async (location: string) => (await import('../word/text')).wordText(location),

  async plainText(location: string): Promise<PageText[]> {
    const { decodeText } = await import('../../files/decode');
    const decoded = decodeText(readFileSync(location));
    if (!decoded) throw new DocumentError('damaged', 'The file is damaged: it is binary, not text');
    return [{ page: null, text: decoded.text }];
  },
};

export type Tasks = typeof tasks;
