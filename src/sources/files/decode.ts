import { isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
import iconv from 'iconv-lite';

export interface Decoded {
  text: string;
  /** The encoding, when nothing in the file marks it. */
  guessed?: string;
}

const MARKS: [encoding: string, hex: string][] = [
  ['utf-32le', 'fffe0000'],
  ['utf-32be', '0000feff'],
  ['utf-16le', 'fffe'],
  ['utf-16be', 'feff'],
];
const WESTERN = 'windows-1252';
const LATIN = /^(?:ISO-8859-[129]|windows-125[024])$/;
const SAMPLE = 32 * 1024;
/** On a short text the detector's scores are noise; another Latin code page must win by this much. */
const CLEAR_LEAD = 15;
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
/** Control characters, but for those that turn up in text: white space, escape and DOS's end of file. */
const CONTROL = /[^\P{Cc}\t-\r\x1a\x1b\x7f-\x9f]/gu; // eslint-disable-line no-control-regex

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** Without a mark, UTF-16 shows in the zero half of each ASCII character. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  if (bytes.length % 2 !== 0 || !bytes.includes(0)) return undefined;
  const sample = bytes.subarray(0, SAMPLE);
  const zeros = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < Math.max(2, sample.length / 20)) return undefined;
  if (odd > even * 4) return 'utf-16le';
  return even > odd * 4 ? 'utf-16be' : undefined;
}

function guessCodePage(bytes: Buffer, raw: string): string {
  const from = Math.max(0, raw.search(/[\x80-\xff]/) - SAMPLE / 8);
  const guesses = analyse(bytes.subarray(from, from + SAMPLE)).filter(
    ({ name }) => iconv.encodingExists(name) && !/^(?:UTF|ASCII)/.test(name),
  );
  // Accents stand alone among ASCII letters; other scripts come in runs.
  const inRuns = raw.match(/[\x80-\xff]{3,}/g)?.join('').length ?? 0;
  if (inRuns > count(raw, /[\x80-\xff]/g) / 3) {
    const whole = guesses.find(
      ({ name }) => !LATIN.test(name) && !iconv.decode(bytes, name).includes('\uFFFD'),
    );
    if (whole) return whole.name;
  }
  const best = guesses.find(({ name }) => LATIN.test(name));
  const western = guesses.find(({ name }) => name === WESTERN || name === 'ISO-8859-1')?.confidence ?? 0;
  const isClear = best && bytes.length > 200 && best.confidence >= western + CLEAR_LEAD;
  return isClear ? best.name : WESTERN;
}

/** UTF-8 with a few bytes pasted in from a Western code page. */
function decodeMixed(raw: string): string {
  const piece = new RegExp(`${UTF8_SEQUENCE.source}|[\\x80-\\xff]`, 'g');
  return raw.replace(piece, (bytes) =>
    iconv.decode(Buffer.from(bytes, 'latin1'), bytes[1] ? 'utf8' : WESTERN),
  );
}

function decode(bytes: Buffer, fallback: string | undefined): Decoded | null {
  const head = bytes.toString('hex', 0, 4);
  const wide = MARKS.find(([, mark]) => head.startsWith(mark))?.[0] ?? unmarkedUtf16(bytes);
  if (wide) return { text: iconv.decode(bytes, wide) };
  if (isUtf8(bytes)) return { text: bytes.toString('utf8') };
  if (bytes.includes(0)) return null;
  if (fallback) return { text: iconv.decode(bytes, fallback) };
  const raw = bytes.toString('latin1');
  const strays = count(raw.replace(UTF8_SEQUENCE, ''), /[\x80-\xff]/g);
  if (count(raw, UTF8_SEQUENCE) >= strays)
    return { text: decodeMixed(raw), guessed: `UTF-8 mixed with ${WESTERN}` };
  const guessed = guessCodePage(bytes, raw);
  return { text: iconv.decode(bytes, guessed), guessed };
}

/** A file's text with plain line ends, or null if it is binary. `fallback` is for what is not Unicode. */
export function decodeText(bytes: Buffer, fallback?: string): Decoded | null {
  const decoded = decode(bytes, fallback);
  if (!decoded) return null;
  const text = decoded.text.replace(/^\uFEFF+|\cZ$/g, '').replace(/\r\r\n|\r\n?/g, '\n');
  const sample = text.slice(0, SAMPLE);
  return count(sample, CONTROL) > sample.length / 20 ? null : { ...decoded, text };
}

export function isEncoding(name: string): boolean {
  return iconv.encodingExists(name) && !/^(?:hex|base64|binary)$/i.test(name);
}
