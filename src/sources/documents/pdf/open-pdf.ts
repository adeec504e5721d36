import { readFileSync } from 'node:fs';
import path from 'node:path';
import { getDocument, type PDFDocumentProxy, VerbosityLevel } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { LIMITS } from '../../../contracts/limits';
import { errorMessage } from '../../../platform/operator-error';
import { DocumentError, pastLimit } from '../document-error';
import { checkStreams } from './streams';

const LIBRARY = path.dirname(require.resolve('pdfjs-dist/package.json'));

export function scanned(): DocumentError {
  return new DocumentError('scan', 'The PDF is a scan: its pages are pictures, with no text to read');
}

function explained(error: unknown): DocumentError {
  if (error instanceof DocumentError) return error;
  return (error as Error | undefined)?.name === 'PasswordException'
    ? new DocumentError('locked', 'The PDF is locked with a password, so its text cannot be read')
    : new DocumentError('damaged', `The PDF is damaged (${errorMessage(error).replace(/\.$/, '')})`);
}

/** Lends the opened file. PDF.js gets its bytes, and reads nothing else but its own fonts and tables. */
export async function withPdf<T>(location: string, use: (pdf: PDFDocumentProxy) => Promise<T>): Promise<T> {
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
    maxImageSize: LIMITS.picturePixels,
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
