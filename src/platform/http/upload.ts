import type { Readable } from 'node:stream';
import busboy from 'busboy';
import type { Context } from 'koa';
import { spool, type SpooledFile } from '../files';
import { errorCode, errorMessage } from '../operator-error';
import { invalid, Problem, tooLarge, unsupportedType } from '../problem';

export interface Upload extends SpooledFile {
  name: string;
  /** The form's text fields. */
  fields: Record<string, string>;
}

/** Room for the multipart boundaries and a few fields. */
const ENVELOPE_BYTES = 64 * 1024;

/** Streams the multipart field `file` to a temporary file, which the caller stores or removes. */
export async function receiveUpload(ctx: Context, limitBytes: number): Promise<Upload> {
  if (!ctx.is('multipart/form-data')) throw unsupportedType('Send the file as multipart/form-data.');
  if (ctx.request.length > limitBytes + ENVELOPE_BYTES) throw tooLarge('The file', limitBytes);
  try {
    const parser = busboy({
      headers: ctx.req.headers,
      defParamCharset: 'utf8',
      limits: { files: 1, fields: 20, fieldSize: 2000 },
    });
    const fields: Record<string, string> = {};
    parser.on('field', (name, value) => (fields[name] = value.replaceAll('\0', '')));
    ctx.req.on('error', (error) => parser.destroy(error));
    const parsed = new Promise<null>((resolve, reject) =>
      parser.on('close', () => resolve(null)).on('error', reject),
    );
    const started = new Promise<[Readable, string | undefined]>((resolve) => {
      parser.on('file', (field, stream, { filename }) => {
        stream.on('error', () => undefined);
        if (field === 'file') resolve([stream, filename]);
        else stream.resume();
      });
    });
    ctx.req.pipe(parser);
    const file = await Promise.race([started, parsed]);
    if (!file) throw invalid('file', 'The form has no file in a field of this name');
    const spooled = await spool(file[0], limitBytes);
    await parsed.catch(() => undefined);
    return { ...spooled, name: file[1] || 'file', fields };
  } catch (error) {
    const isOurFault = errorCode(error) !== undefined && errorCode(error) !== 'ECONNRESET';
    throw error instanceof Problem || isOurFault ? error : invalid('file', errorMessage(error));
  }
}
