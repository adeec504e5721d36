import { open } from 'node:fs/promises';
import path from 'node:path';
import { fileTypeFromFile } from 'file-type';
import { unsupportedType } from '../../../../platform/problem';

/** Formats that are known by their bytes. */
const BINARY = new Set(
  'png apng jpg gif webp avif bmp ico tif heic pdf epub zip gz tar tar.gz 7z xz bz2 docx xlsx pptx vsdx odt ods odp odg mp4 m4v mov webm ogv mp3 m4a ogg oga opus wav flac'.split(
    ' ',
  ),
);

/** Text is known by its name, and served as a type that no browser runs. */
const TEXT = new Map([
  ['csv', 'text/csv'],
  ['json', 'application/json'],
  ...'txt log md markdown tsv yaml yml toml ini conf cfg properties xml drawio excalidraw ipynb sql sh ps1 py js ts go rs java c h cpp css diff patch proto graphql tf puml mmd vtt'
    .split(' ')
    .map((extension): [string, string] => [extension, 'text/plain']),
]);

const SVG_START =
  /^\uFEFF?\s*(?:<\?[^>]*>\s*|<!--(?:(?!-->)[^])*-->\s*|<!DOCTYPE(?:[^>[]|\[[^\]]*\])*>\s*)*<svg[\s>]/i;
const LFS_POINTER = 'version https://git-lfs.github.com/spec/';
const SAMPLE_BYTES = 16 * 1024;

/** The originals of pages that `mediaTypeOf` refuses: HTML, a locked Word file, a PDF with something before its mark. */
const ORIGINALS: [name: RegExp, start: RegExp][] = [
  [/\.(?:html?|xhtml)$/i, /^/],
  [/\.docx?$/i, /^\xd0\xcf.\xe0/],
  [/\.pdf$/i, /^[^]{0,1024}%PDF-/],
];

async function sampleOf(file: string): Promise<Buffer> {
  const handle = await open(file);
  const { buffer, bytesRead } = await handle.read(Buffer.alloc(SAMPLE_BYTES)).finally(() => handle.close());
  return buffer.subarray(0, bytesRead);
}

/** The start of the file; null if it is not text. */
async function textSample(file: string): Promise<string | null> {
  const bytes = await sampleOf(file);
  const isUtf16 = ['fffe', 'feff'].includes(bytes.toString('hex', 0, 2));
  return bytes.includes(0) && !isUtf16 ? null : bytes.toString();
}

/** The type of the file at `file`, judged by its bytes. Throws a 415 for one that is not allowed. */
export async function mediaTypeOf(file: string, name: string): Promise<string> {
  const extension = path.extname(name).slice(1).toLowerCase();
  const text = await textSample(file);
  const textType = TEXT.get(extension);
  if (text?.startsWith(LFS_POINTER) && textType === undefined)
    throw unsupportedType(`"${name}" is only Git LFS's pointer to the file. Run \`git lfs pull\` first.`);
  // First, because plain words can begin like a format: "BM…" passes for a bitmap.
  if (text !== null && textType !== undefined) return textType;
  if (text !== null && extension === 'svg' && SVG_START.test(text)) return 'image/svg+xml';
  const found = await fileTypeFromFile(file).catch(() => undefined);
  if (found && BINARY.has(found.ext)) return found.mime;
  throw unsupportedType(
    BINARY.has(extension) || TEXT.has(extension) || ['svg', 'jpeg', 'tiff'].includes(extension)
      ? `"${name}" does not hold what its name says: it is no .${extension} file.`
      : `"${name}" is not a kind of file that can be attached. Images, PDF, office documents, archives, audio, video and plain text can.`,
  );
}

/** As `mediaTypeOf`, for a file that comes with a page. What only that allows is served as bytes to download, and never shown. */
export async function importedTypeOf(file: string, name: string): Promise<string> {
  return mediaTypeOf(file, name).catch(async (error: unknown) => {
    const start = ORIGINALS.find(([pattern]) => pattern.test(name))?.[1];
    if (!start?.test((await sampleOf(file)).toString('latin1'))) throw error;
    return 'application/octet-stream';
  });
}
