import { constants, inflateSync } from 'node:zlib';
import { LIMITS } from '../../../contracts/limits';
import { errorCode } from '../../../platform/operator-error';
import { megabytes, pastLimit } from '../document-error';

/** Deflate shrinks nothing by more than this. */
const BEST_RATIO = 1032;
const ZLIB_MARK = 0x78;
const MOST_LAYERS = 4;

function isPastLimit(deflated: Buffer, layer = 1): boolean {
  if (layer > MOST_LAYERS || deflated[0] !== ZLIB_MARK) return false;
  try {
    const inflated = inflateSync(deflated, {
      maxOutputLength: LIMITS.documentUnpackedBytes,
      finishFlush: constants.Z_SYNC_FLUSH,
    });
    return isPastLimit(inflated, layer + 1);
  } catch (error) {
    return errorCode(error) === 'ERR_BUFFER_TOO_LARGE';
  }
}

/** Refuses the usual bomb at once. One that is packed in any other way runs into the cap on memory, which takes longer. */
export function checkStreams(pdf: Buffer): void {
  for (let at = pdf.indexOf('stream'); at >= 0;) {
    const start = at + 'stream'.length + (pdf[at + 'stream'.length] === 0x0d ? 2 : 1);
    const end = pdf.indexOf('endstream', start);
    if (end < 0) return;
    const isPackedTwice = /\/Fl\w*\s*\/Fl/.test(pdf.toString('latin1', Math.max(0, at - 300), at));
    const mayBeLarge = isPackedTwice || (end - start) * BEST_RATIO > LIMITS.documentUnpackedBytes;
    if (mayBeLarge && isPastLimit(pdf.subarray(start, end)))
      throw pastLimit(`it unpacks to more than ${megabytes(LIMITS.documentUnpackedBytes)}`);
    at = pdf.indexOf('stream', end + 'endstream'.length);
  }
}
