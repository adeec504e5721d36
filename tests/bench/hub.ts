import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdirSync, openSync } from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import pg from 'pg';
import { type Client, createClient } from '../../src/contracts/client';

export type Settings = Record<string, string>;

const MAIN = path.join(__dirname, '../../dist/src/cli/main.js');
const STOCK = path.join(__dirname, 'stock/preload.js');
const ADMIN = { identifier: 'admin@example.com', password: 'benchmark-password' };
/** The caller's own hub settings must not reach a measured hub. */
const HUB_SETTING = /^(TECHDOCS_(?!MODEL_DIR)|OLLAMA_|DATABASE_URL$|PUBLIC_URL$|HOST$)/;

async function freePort(): Promise<number> {
  const probe = net.createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as net.AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** A real hub in its own process, with one stock content type added. */
export class Hub {
  url = '';
  /** The super admin's JWT. */
  token = '';
  readonly anonymous: Client = createClient((url, init) => fetch(this.url + url, init));
  readonly admin: Client = createClient((url, init) =>
    fetch(this.url + url, { ...init, headers: { ...init.headers, Authorization: `Bearer ${this.token}` } }),
  );
  private readonly children = new Set<ChildProcess>();

  constructor(
    readonly folder: string,
    readonly settings: Settings,
  ) {}

  /** Of the hub and the commands that are running on its data. */
  get pids(): number[] {
    return [...this.children].flatMap((child) => child.pid ?? []);
  }

  async start(): Promise<void> {
    const port = await freePort();
    this.url = `http://127.0.0.1:${port}`;
    const server = this.spawn(['start'], { PORT: String(port) });
    server.stdout?.resume();
    while (!(await fetch(`${this.url}/healthz`).catch(() => null))?.ok) {
      if (!this.children.has(server)) throw new Error(`The hub did not start; see ${this.folder}/hub.log`);
      await setTimeout(200);
    }
    const signIn = {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(ADMIN),
    };
    this.token = ((await (await fetch(`${this.url}/api/auth/local`, signIn)).json()) as { jwt: string }).jwt;
  }

  /** Runs `techdocs …` on the same data, and gives what it printed. */
  async command(...words: string[]): Promise<string> {
    const child = this.spawn(words);
    const [output] = await Promise.all([child.stdout ? text(child.stdout) : '', once(child, 'exit')]);
    if (child.exitCode !== 0) throw new Error(`techdocs ${words[0]} failed; see ${this.folder}/hub.log`);
    return output;
  }

  /** SQL on the hub's own database, for baselines. */
  async query<Row extends object>(statement: string, values: unknown[] = []): Promise<Row[]> {
    const { DATABASE_URL: connectionString } = this.settings;
    const stream = (): net.Socket => {
      const socket = new net.Socket();
      const connect = socket.connect.bind(socket);
      return Object.assign(socket, { connect: () => connect(path.join(this.folder, 'run/db.sock')) });
    };
    const client = new pg.Client(
      connectionString ? { connectionString } : { user: 'postgres', ssl: false, stream },
    );
    await client.connect();
    try {
      return (await client.query<Row>(statement, values)).rows;
    } finally {
      await client.end();
    }
  }

  async stop(): Promise<void> {
    const exits = [...this.children].map((child) => once(child, 'exit'));
    for (const child of this.children) child.kill();
    await Promise.all(exits);
  }

  private spawn(words: string[], more: Settings = {}): ChildProcess {
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    const log = openSync(path.join(this.folder, 'hub.log'), 'a');
    const env = {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !HUB_SETTING.test(name))),
      TECHDOCS_DATA: this.folder,
      TECHDOCS_ADMIN_EMAIL: ADMIN.identifier,
      TECHDOCS_ADMIN_PASSWORD: ADMIN.password,
      TECHDOCS_IMPORT_MANUAL: 'false',
      ...this.settings,
      ...more,
    };
    const child = spawn(process.execPath, ['--require', STOCK, MAIN, ...words], {
      env,
      stdio: ['ignore', 'pipe', log],
    });
    closeSync(log);
    this.children.add(child);
    return child.once('exit', () => this.children.delete(child));
  }
}
