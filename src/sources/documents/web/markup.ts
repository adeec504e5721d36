import { readFileSync, statSync } from 'node:fs';
import { LIMITS } from '../../../contracts/limits';
import { decodeText, isEncoding } from '../../files/decode';
import { DocumentError, megabytes, pastLimit } from '../document-error';

/** Pictures inside the file count here, and not against the limit on HTML. */
const MOST_BYTES = LIMITS.documentUnpackedBytes / 4;

function declaredEncoding(bytes: Buffer): string | undefined {
  const head = bytes.toString('latin1', 0, 4096);
  const name = /<(?:meta|\?xml)[^<>]{0,300}?(?:charset|encoding)\s*=\s*["']?\s*([\w:-]+)/i.exec(head)?.[1];
  // As in a browser, Latin-1 stands for its superset.
  if (/^(?:iso-?8859-1|latin-?1|(?:us-)?ascii)$/i.test(name ?? '')) return 'windows-1252';
  return name && !/^utf|^unicode/i.test(name) && isEncoding(name) ? name : undefined;
}

/** An HTML file's text. Bytes that are Unicode count for more than what the file says of itself. */
export function readMarkup(location: string, encoding?: string): string {
  if (statSync(location).size > MOST_BYTES) throw pastLimit(`HTML is read up to ${megabytes(MOST_BYTES)}`);
  const bytes = readFileSync(location);
  const decoded = decodeText(bytes, declaredEncoding(bytes) ?? encoding);
  if (!decoded) throw new DocumentError('damaged', 'It does not hold what its name says: it is no HTML file');
  return decoded.text;
}
