import { spawn, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import net from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import pg from 'pg';

export type Settings = Record<string, string>;

export const ROOT = path.resolve(__dirname, '../..');
export const ADMIN_EMAIL = 'admin@example.com';
export const PASSWORD = 'password-1234';
/** The shared hub lets a model name it. No test calls such a model. */
export const UNUSED_MODEL_HOST = 'http://models.invalid';

const KEPT_OUTPUT = 5_000_000;
const MAIN = 'dist/src/cli/main.js';
/** The developer's own hub settings must not reach a test's hub. */
const HUB_SETTING =
  /^(TECHDOCS_(?!MODEL_DIR)|OLLAMA_|AWS_|SMTP_URL$|DATABASE_URL$|PUBLIC_URL$|HOST$|PORT$|NODE_ENV$)/;

/** Most of these processes live for seconds, and share the cores. This spares a third of what each start costs. */
const SHORT_LIVED = [
  '--single-threaded-gc',
  '--min-semi-space-size=64',
  '--max-semi-space-size=64',
  '--no-wasm-tier-up',
  '--no-wasm-dynamic-tiering',
  '--interrupt-budget=2000000',
];

const DEFAULTS: Settings = {
  TECHDOCS_MODEL_DIR: process.env.TECHDOCS_MODEL_DIR ?? path.join(ROOT, '.cache/models'),
  TECHDOCS_ADMIN_PASSWORD: PASSWORD,
  TECHDOCS_PASSWORD_COST: '4',
  TECHDOCS_IMPORT_MANUAL: 'false',
  TECHDOCS_LOG_LEVEL: 'warn',
};

export async function freePort(): Promise<number> {
  const probe = net.createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as net.AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

async function withClient<T>(config: pg.ClientConfig, use: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = new pg.Client(config);
  await client.connect();
  try {
    return await use(client);
  } finally {
    await client.end();
  }
}

/** A new, empty database on the server that `serverUrl` names. */
export async function createDatabase(serverUrl: string): Promise<string> {
  const url = new URL(serverUrl);
  url.pathname = `hub_${randomBytes(6).toString('hex')}`;
  await withClient({ connectionString: serverUrl }, (client) =>
    client.query(`CREATE DATABASE ${url.pathname.slice(1)}`),
  );
  return url.href;
}

/** A real hub in a process of its own, and the commands that run on its data. */
export class Hub {
  readonly settings: Settings;
  /** What the serving process has printed, on both streams. */
  output = '';
  process: ChildProcess | undefined;
  /** What it prints once it serves. */
  protected readonly ready: string = 'is ready';
  /** Node's. V8's flags differ between its versions. */
  flags = process.versions.node.startsWith('20.') ? SHORT_LIVED : [];

  /** `root` is the built checkout that it runs from. */
  constructor(
    settings: Settings = {},
    private readonly root = ROOT,
  ) {
    const data = settings.TECHDOCS_DATA ?? mkdtempSync(path.join(tmpdir(), 'hub-'));
    this.settings = { ...DEFAULTS, ...settings, TECHDOCS_DATA: data };
  }

  get data(): string {
    return this.settings.TECHDOCS_DATA ?? '';
  }

  get url(): string {
    return `http://127.0.0.1:${this.settings.PORT}`;
  }

  protected environment(more: Settings = {}): NodeJS.ProcessEnv {
    const inherited = Object.entries(process.env).filter(([name]) => !HUB_SETTING.test(name));
    return { ...Object.fromEntries(inherited), ...this.settings, ...more };
  }

  spawn(words: string[], more: Settings = {}): ChildProcess {
    return spawn(process.execPath, [...this.flags, path.join(this.root, MAIN), ...words], {
      env: this.environment(more),
      stdio: ['ignore', 'pipe', 'pipe'],
    });
  }

  /** `techdocs start …`. It can be called again after `stop`, and keeps its port. */
  async start(...words: string[]): Promise<this> {
    this.settings.PORT ??= String(await freePort());
    const [template, database] = [process.env.TECHDOCS_TEST_TEMPLATE, path.join(this.data, 'postgres')];
    if (template && !this.settings.DATABASE_URL && !existsSync(database))
      cpSync(template, database, { recursive: true });
    this.output = '';
    const child = (this.process = this.spawn(['start', ...words]));
    await new Promise<void>((resolve, reject) => {
      for (const stream of [child.stdout, child.stderr]) {
        stream?.on('data', (chunk: Buffer) => {
          if (this.output.length < KEPT_OUTPUT) this.output += chunk.toString();
          if (chunk.includes(this.ready)) resolve();
        });
      }
      child.once('close', () => reject(new Error(`The hub did not start:\n${this.output}`)));
    });
    return this;
  }

  /** Answers with the exit code, which is null after a kill. */
  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    const child = this.process;
    if (child?.exitCode === null && child.signalCode === null) {
      child.kill(signal);
      await once(child, 'exit');
    }
    return child?.exitCode ?? null;
  }

  /** Stops the hub and deletes its data folder. */
  async remove(): Promise<void> {
    await this.stop();
    rmSync(this.data, { recursive: true, force: true });
  }

  /** `techdocs …` on the same data. */
  async run(
    words: string[],
    more: Settings = {},
  ): Promise<{ code: number | null; stdout: string; stderr: string }> {
    const child = this.spawn(words, more);
    const [stdout, stderr] = await Promise.all([
      text(child.stdout!),
      text(child.stderr!),
      once(child, 'exit'),
    ]);
    return { code: child.exitCode, stdout, stderr };
  }

  /** SQL straight on the running hub's database. */
  query<Row extends object = Record<string, unknown>>(statement: string, values?: unknown[]): Promise<Row[]> {
    return this.withConnection(async (client) => (await client.query<Row>(statement, values)).rows);
  }

  withConnection<T>(use: (client: pg.Client) => Promise<T>): Promise<T> {
    const { DATABASE_URL: connectionString } = this.settings;
    const stream = (): net.Socket => {
      const socket = new net.Socket();
      const connect = socket.connect.bind(socket);
      return Object.assign(socket, { connect: () => connect(path.join(this.data, 'run/db.sock')) });
    };
    return withClient(
      connectionString ? { connectionString } : { user: 'postgres', ssl: false, stream },
      use,
    );
  }
}

/** The hub that the API and browser tests share. Jest's global set-up has started it. */
export function sharedHub(): Hub {
  const settings = process.env.TECHDOCS_TEST_HUB;
  if (settings === undefined) throw new Error('Only the api and browser projects have a shared hub.');
  return new Hub(JSON.parse(settings) as Settings);
}
