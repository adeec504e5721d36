import { readFileSync } from 'node:fs';
import path from 'node:path';
import { getDocument, type PDFDocumentProxy, VerbosityLevel } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { LIMITS } from '../../../contracts/limits';
import { errorMessage } from '../../../platform/operator-error';
import { DocumentError, pastLimit } from '../document-error';
import { readSheet, type Sheet } from './spans';
import { checkStreams } from './streams';

const LIBRARY = path.dirname(require.resolve('pdfjs-dist/package.json'));

function explained(error: unknown): DocumentError {
  if (error instanceof DocumentError) return error;
  return (error as Error | undefined)?.name === 'PasswordException'
    ? new DocumentError('locked', 'The PDF is locked with a password, so its text cannot be read')
    : new DocumentError('damaged', `The PDF is damaged (${errorMessage(error).replace(/\.$/, '')})`);
}

/** Lends the opened file. PDF.js gets its bytes, and reads nothing else but its own fonts and tables. */
export async function withPdf<T>(
  { location, skipsPictures }: { location: string; skipsPictures?: boolean },
  use: (pdf: PDFDocumentProxy) => Promise<T>,
): Promise<T> {
  const bytes = readFileSync(location);
  checkStreams(bytes);
  const loading = getDocument({
    data: new Uint8Array(bytes),
    cMapUrl: `${LIBRARY}/cmaps/`,
    standardFontDataUrl: `${LIBRARY}/standard_fonts/`,
    wasmUrl: `${LIBRARY}/wasm/`,
    isEvalSupported: false,
    useWorkerFetch: false,
    useSystemFonts: false,
    maxImageSize: skipsPictures ? 0 : LIMITS.picturePixels,
    verbosity: VerbosityLevel.ERRORS,
  });
  try {
    const pdf = await loading.promise;
    if (pdf.numPages > LIMITS.documentPages)
      throw pastLimit(`it has more than ${LIMITS.documentPages.toLocaleString('en')} pages`);
    return await use(pdf);
  } catch (error) {
    throw explained(error);
  } finally {
    await loading.destroy();
  }
}

/** The text of every page. Throws if there is none at all. */
export async function readSheets(pdf: PDFDocumentProxy): Promise<Sheet[]> {
  const sheets: Sheet[] = [];
  for (let number = 1; number <= pdf.numPages; number += 1)
    sheets.push(await readSheet(await pdf.getPage(number)));
  if (sheets.some(({ spans }) => spans.length > 0)) return sheets;
  throw new DocumentError('scan', 'The PDF is a scan, or holds only pictures: it has no text to read');
}
