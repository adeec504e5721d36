import { fileTypeFromBuffer } from 'file-type';

const SHOWN = new Set(['png', 'apng', 'jpg', 'gif', 'webp', 'avif', 'bmp']);

/** The extension for a picture's bytes, if browsers show its kind. */
export async function pictureType(bytes: Buffer): Promise<string | undefined> {
  const found = (await fileTypeFromBuffer(bytes).catch(() => undefined))?.ext;
  if (found && SHOWN.has(found)) return found;
  return /^\s*<[^]*<svg[\s>]|^\s*<svg[\s>]/.test(bytes.toString('utf8', 0, 2000)) ? 'svg' : undefined;
}
