import { createReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { type BucketAccess, environment } from '../environment';
import { ask, BucketError } from './request';

export { BucketError };

/** Both ends are included. */
export interface ByteRange {
  start: number;
  end: number;
}

/** The hub's part of an S3-compatible bucket. An object's name holds only letters, digits, `.`, `-` and `/`. */
export class Bucket {
  constructor(private readonly access: BucketAccess) {}

  get address(): string {
    return `${this.access.url}/${this.access.prefix}`;
  }

  /** The store refuses bytes that do not have this checksum. */
  async put(name: string, file: { path: string; size: number; sha256: string }): Promise<void> {
    const response = await ask(this.access, {
      method: 'PUT',
      key: this.access.prefix + name,
      headers: {
        'Content-Length': String(file.size),
        'Content-Type': 'application/octet-stream',
        'X-Amz-Content-Sha256': file.sha256,
      },
      body: () => createReadStream(file.path),
    });
    response?.resume();
  }

  async read(name: string, range?: ByteRange): Promise<Readable | null> {
    const headers = range && { Range: `bytes=${range.start}-${range.end}` };
    const response = await ask(this.access, { method: 'GET', key: this.access.prefix + name, headers });
    if (!range || !response || response.statusCode === 206) return response;
    response.destroy();
    throw new BucketError(this.access, 'it does not serve a part of a file');
  }

  async remove(name: string): Promise<void> {
    (await ask(this.access, { method: 'DELETE', key: this.access.prefix + name }))?.resume();
  }

  async *names(under: string): AsyncGenerator<string> {
    const { prefix } = this.access;
    for (let after: string | undefined; ;) {
      const query = { 'list-type': '2', prefix: prefix + under, ...(after && { 'start-after': after }) };
      const response = await ask(this.access, { method: 'GET', key: '', query });
      const page = response ? await text(response) : '';
      const keys = [...page.matchAll(/<Key>([^<]*)/g)].map(([, key = '']) => key);
      yield* keys.map((key) => key.slice(prefix.length));
      after = keys.at(-1);
      if (after === undefined || !page.includes('<IsTruncated>true')) return;
    }
  }
}

/** Undefined where attachments are kept in the data folder. */
export function bucket(): Bucket | undefined {
  const access = environment().bucket;
  return access && new Bucket(access);
}
