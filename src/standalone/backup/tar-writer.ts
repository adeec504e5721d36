import { createHash } from 'node:crypto';
import { Header, Pax } from 'tar';

const BLOCK = 512;

function head(path: string, type: 'File' | 'Directory', size: number): Buffer {
  const header = new Header({ path, type, size, mode: type === 'File' ? 0o600 : 0o700, mtime: new Date() });
  const block = Buffer.alloc(BLOCK);
  return header.encode(block) ? Buffer.concat([new Pax({ path, size }).encode(), block]) : block;
}

/** Gives a tar file piece by piece, from bytes that need not be on the disk, and keeps each file's checksum. */
export class TarWriter {
  readonly sha256: Record<string, string> = {};

  folder(path: string): Buffer {
    return head(`${path}/`, 'Directory', 0);
  }

  async *file(path: string, size: number, bytes: AsyncIterable<Buffer> | Buffer[]): AsyncGenerator<Buffer> {
    const hash = createHash('sha256');
    let [written, before] = [0, [head(path, 'File', size)]];
    // The header waits for the first bytes: leaving the loop is what closes their stream.
    for await (const chunk of bytes) {
      hash.update(chunk);
      written += chunk.length;
      yield* [...before, chunk];
      before = [];
    }
    if (written !== size) throw new Error(`${path} has ${written} bytes, and should have ${size}.`);
    this.sha256[path] = hash.digest('hex');
    yield Buffer.concat([...before, Buffer.alloc((BLOCK - (size % BLOCK)) % BLOCK)]);
  }

  end(): Buffer {
    return Buffer.alloc(2 * BLOCK);
  }
}
