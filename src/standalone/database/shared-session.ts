import type { Socket } from 'node:net';
import type { PGlite } from '@electric-sql/pglite';
import { endsIdle, GREETING, message, PacketReader } from './wire';

/** A client that holds a transaction open and silent for this long is cut off. */
const IDLE_IN_TRANSACTION_MS = 120_000;

/**
 * PGlite has one session. This lends it to one client at a time, for a statement or for a whole
 * transaction, so that a command can work on the database of a running hub.
 */
export class SharedSession {
  lastUsed = Date.now();
  private holder: Socket | null = null;
  private readonly waiting: { client: Socket; bytes: Buffer }[] = [];
  private readonly watchdog = setTimeout(() => this.holder?.destroy(), IDLE_IN_TRANSACTION_MS).unref();

  constructor(private readonly pglite: PGlite) {}

  get free(): boolean {
    return this.holder === null;
  }

  accept(client: Socket): void {
    const reader = new PacketReader();
    const statements = new Set<string>();
    client.on('data', (chunk: Buffer) => {
      for (const packet of reader.read(chunk)) {
        if (packet.kind === 'batch') {
          packet.statements.forEach((name) => statements.add(name));
          this.waiting.push({ client, bytes: packet.bytes });
        } else {
          client.write(packet.kind === 'ssl' ? 'N' : GREETING);
        }
      }
      this.serve();
    });
    client.on('error', () => client.destroy());
    client.on('close', () => this.forget(client, statements));
  }

  private forget(client: Socket, statements: Set<string>): void {
    const own = this.waiting.filter((turn) => turn.client === client);
    for (const turn of own) this.waiting.splice(this.waiting.indexOf(turn), 1);
    const farewell = [...statements].map((name) => message('C', Buffer.from(`S${name}\0`)));
    if (this.holder === client) farewell.unshift(message('S'), message('Q', Buffer.from('ROLLBACK\0')));
    if (farewell.length > 0)
      this.waiting.unshift({ client, bytes: Buffer.concat([...farewell, message('S')]) });
    this.serve();
  }

  private serve(): void {
    for (;;) {
      const index = this.waiting.findIndex(({ client }) => this.holder === null || this.holder === client);
      const [turn] = index < 0 ? [] : this.waiting.splice(index, 1);
      if (!turn) return;
      const response = this.pglite.execProtocolRawSync(turn.bytes);
      this.holder = endsIdle(response) ? null : turn.client;
      this.lastUsed = Date.now();
      if (this.holder) this.watchdog.refresh();
      if (turn.client.writable) turn.client.write(response);
    }
  }
}
