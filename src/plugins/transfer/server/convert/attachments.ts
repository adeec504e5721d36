import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { attachmentUrl } from '../../../../contracts/addresses';
import { newId } from '../../../../platform/ids';
import { tooLarge } from '../../../../platform/problem';
import { importedTypeOf } from '../../../content/server/pure';
import { lastSegment } from '../../../../sources/paths';
import { failureOf } from '../../../../sources/files/read-text';
import type { SourceFile } from '../../../../sources/files/source';
import type { NewAttachment, Order } from './conversion';

/** A page's attachments. Reading a file takes a while and rewriting links cannot wait, so it has two steps. */
export class Attachments {
  readonly added: NewAttachment[] = [];
  /** Why each refused file was, by its path. */
  readonly refusals = new Map<string, string>();
  private readonly urls = new Map<string, string>();
  private readonly waiting = new Set<SourceFile>();

  constructor(
    private readonly existing: Order['attachments'],
    private readonly limitBytes: number,
  ) {}

  /** Null for a file that was refused, or that `inspect` has yet to see. */
  urlOf(file: SourceFile): string | null {
    if (!this.urls.has(file.path) && !this.refusals.has(file.path)) this.waiting.add(file);
    return this.urls.get(file.path) ?? null;
  }

  /** Reads the files that were asked for. Says whether there were any. */
  async inspect(): Promise<boolean> {
    const files = [...this.waiting];
    this.waiting.clear();
    for (const file of files) {
      try {
        this.urls.set(file.path, attachmentUrl(await this.idOf(file)));
      } catch (error) {
        this.refusals.set(file.path, failureOf(error));
      }
    }
    return files.length > 0;
  }

  private async idOf(file: SourceFile): Promise<string> {
    const name = lastSegment(file.path).normalize('NFC');
    if (name.startsWith('.')) throw new Error('A hidden file');
    if (file.size > this.limitBytes) throw tooLarge('The file', this.limitBytes);
    const mediaType = await importedTypeOf(file.location, name);
    const hash = createHash('sha256');
    await pipeline(createReadStream(file.location), hash);
    const checksum = hash.digest('hex');
    const same = [...this.existing, ...this.added].find(
      (other) => other.checksum === checksum && other.name === name,
    );
    if (same) return same.id;
    const id = newId();
    this.added.push({ id, name, checksum, mediaType, file });
    return id;
  }
}
