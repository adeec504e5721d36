import type { Socket } from 'node:net';
import type { PGlite } from '@electric-sql/pglite';
import { OVERTAKING_NAME } from '../../platform/db/overtaking-name';
import { exchange } from './exchange';
import { GREETING, message, PacketReader, simpleQuery, stateAfter } from './wire';

interface Turn {
  client: Socket;
  bytes: Buffer;
}

/** A client that holds a transaction open and silent for this long is cut off. */
const IDLE_IN_TRANSACTION_MS = 120_000;

/** After a transaction this long, its client waits until the others have been silent for `QUIET_MS`, or as long again. */
const LONG_TRANSACTION_MS = 100;
const QUIET_MS = 30;

/** Around a read inside another's transaction: it gets the usual settings, and its failure stays its own. */
const BEFORE_OVERTAKING = simpleQuery('SAVEPOINT overtaking; SET LOCAL search_path TO DEFAULT');
const AFTER_OVERTAKING = simpleQuery('ROLLBACK TO overtaking; RELEASE overtaking');

/**
 * PGlite has one session. This lends it to one client at a time, for a statement or for a whole
 * transaction, so that a command can work on the database of a running hub. Only the reads of an
 * overtaking client run in between.
 */
export class SharedSession {
  lastUsed = Date.now();
  private holder: Socket | null = null;
  private heldSince = 0;
  private resting: { client: Socket; until: number; timer: NodeJS.Timeout } | null = null;
  private isBetweenStatements = false;
  private isOvertaken = false;
  private readonly overtaking = new WeakSet<Socket>();
  private readonly waiting: Turn[] = [];
  private readonly watchdog = setTimeout(() => this.holder?.destroy(), IDLE_IN_TRANSACTION_MS).unref();

  /** For `commits`, see platform/db/commits.ts. */
  constructor(
    private readonly pglite: PGlite,
    private readonly commits?: Int32Array,
  ) {}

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
          if (packet.kind === 'startup' && packet.parameters.includes(OVERTAKING_NAME))
            this.overtaking.add(client);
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
    if (this.holder === client) farewell.unshift(message('S'), simpleQuery('ROLLBACK'));
    if (farewell.length > 0)
      this.waiting.unshift({ client, bytes: Buffer.concat([...farewell, message('S')]) });
    this.serve();
  }

  private mayRun(client: Socket): boolean {
    if (this.resting?.client === client) return false;
    if (this.holder === null || this.holder === client) return true;
    return this.isBetweenStatements && this.overtaking.has(client);
  }

  private serve(): void {
    for (;;) {
      const index = this.waiting.findIndex(({ client }) => this.mayRun(client));
      const [turn] = index < 0 ? [] : this.waiting.splice(index, 1);
      if (!turn) return;
      if (this.holder === null || this.holder === turn.client) this.lend(turn);
      else this.slipIn(turn);
      this.lastUsed = Date.now();
    }
  }

  private lend(turn: Turn): void {
    this.endOvertaking();
    if (this.holder === null) this.heldSince = Date.now();
    const wasHeld = this.holder !== null;
    const state = stateAfter(this.answer(turn));
    this.holder = state === 'idle' ? null : turn.client;
    this.isBetweenStatements = state === 'transaction';
    if (this.holder) this.watchdog.refresh();
    if (this.resting && Date.now() < this.resting.until) this.resting.timer.refresh();
    if (wasHeld && !this.holder) this.rest(turn.client, Date.now() - this.heldSince);
  }

  /** A page takes several statements to draw, and would otherwise wait out one of an import's batches for each. */
  private rest(client: Socket, heldMs: number): void {
    if (this.resting || heldMs < LONG_TRANSACTION_MS || this.waiting.length === 0) return;
    const timer = setTimeout(() => {
      this.resting = null;
      this.serve();
    }, QUIET_MS);
    this.resting = { client, until: Date.now() + heldMs, timer };
  }

  /** Reads in a row share one savepoint. */
  private slipIn(turn: Turn): void {
    if (!this.isOvertaken) exchange(this.pglite, BEFORE_OVERTAKING);
    this.isOvertaken = true;
    if (stateAfter(this.answer(turn)) !== 'transaction') this.endOvertaking();
  }

  private endOvertaking(): void {
    if (this.isOvertaken) exchange(this.pglite, AFTER_OVERTAKING);
    this.isOvertaken = false;
  }

  private answer({ client, bytes }: Turn): Uint8Array {
    const response = exchange(this.pglite, bytes);
    if (this.commits && !this.overtaking.has(client)) Atomics.add(this.commits, 0, 1);
    if (client.writable) client.write(response);
    return response;
  }
}
