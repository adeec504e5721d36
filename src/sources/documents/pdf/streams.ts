import { constants, inflateSync } from 'node:zlib';
import { LIMITS } from '../../../contracts/limits';
import { errorCode } from '../../../platform/operator-error';
import { megabytes, pastLimit } from '../document-error';

/** Deflate shrinks nothing by more than this. */
const BEST_RATIO = 1032;

function isPastLimit(deflated: Buffer): boolean {
  if (deflated.length * BEST_RATIO < LIMITS.documentUnpackedBytes) return false;
  try {
    inflateSync(deflated, {
      maxOutputLength: LIMITS.documentUnpackedBytes,
      finishFlush: constants.Z_SYNC_FLUSH,
      chunkSize: 2 ** 20,
    });
    return false;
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
    if (isPastLimit(pdf.subarray(start, end)))
      throw pastLimit(`it unpacks to more than ${megabytes(LIMITS.documentUnpackedBytes)}`);
    at = pdf.indexOf('stream', end + 'endstream'.length);
  }
}
