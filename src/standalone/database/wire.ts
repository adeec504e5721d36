/** The little of Postgres's wire protocol that sharing one session needs. */

const SSL_REQUEST = 80_877_103;

export function message(type: string, body: Buffer = Buffer.alloc(0)): Buffer {
  const head = Buffer.from(`${type}\0\0\0\0`, 'latin1');
  head.writeInt32BE(body.length + 4, 1);
  return Buffer.concat([head, body]);
}

/** Authentication passed; ready for a query. */
export const GREETING = Buffer.concat([message('R', Buffer.alloc(4)), message('Z', Buffer.from('I'))]);

export type Packet =
  | { kind: 'ssl' }
  | { kind: 'startup'; parameters: string[] }
  | {
      kind: 'batch';
      bytes: Buffer;
      /** The prepared statements that it names. */
      statements: string[];
    };

/** Cuts a client's bytes into whole exchanges: everything up to a Sync, a Flush or a simple Query. */
export class PacketReader {
  private chunks: Buffer[] = [];
  private buffered = 0;
  private needed = 5;
  private started = false;
  private batch: Buffer[] = [];
  private statements: string[] = [];

  *read(chunk: Buffer): Generator<Packet> {
    this.chunks.push(chunk);
    this.buffered += chunk.length;
    // A large value arrives in many chunks, which are joined once.
    if (this.buffered < this.needed) return;
    let rest = this.chunks.length === 1 ? chunk : Buffer.concat(this.chunks);
    for (this.needed = 5; rest.length >= 5; this.needed = 5) {
      this.needed = Math.max(5, this.started ? rest.readInt32BE(1) + 1 : rest.readInt32BE(0));
      if (rest.length < this.needed) break;
      const packet = this.take(rest.subarray(0, this.needed));
      rest = rest.subarray(this.needed);
      if (packet) yield packet;
    }
    this.chunks = rest.length > 0 ? [rest] : [];
    this.buffered = rest.length;
  }

  private take(bytes: Buffer): Packet | null {
    if (!this.started) {
      this.started = bytes.length < 8 || bytes.readInt32BE(4) !== SSL_REQUEST;
      return this.started
        ? { kind: 'startup', parameters: bytes.toString('utf8', 8).split('\0') }
        : { kind: 'ssl' };
    }
    const type = bytes.toString('latin1', 0, 1);
    if (type === 'X') return null;
    if (type === 'P' && bytes[5] !== 0) this.statements.push(bytes.toString('utf8', 5, bytes.indexOf(0, 5)));
    this.batch.push(bytes);
    if (!'SHQ'.includes(type)) return null;
    return {
      kind: 'batch',
      bytes: Buffer.concat(this.batch.splice(0)),
      statements: this.statements.splice(0),
    };
  }
}

export function simpleQuery(text: string): Buffer {
  return message('Q', Buffer.from(`${text}\0`));
}

/** `busy` is in the middle of an exchange, or in a transaction that has failed. */
export function stateAfter(response: Uint8Array): 'idle' | 'transaction' | 'busy' {
  if (response.at(-6) !== 0x5a || response.at(-2) !== 5) return 'busy';
  return response.at(-1) === 0x49 ? 'idle' : response.at(-1) === 0x54 ? 'transaction' : 'busy';
}
