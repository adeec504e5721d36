import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createWriteStream, mkdirSync } from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { type Client, createClient } from '../../src/contracts/client';
import { signIn } from '../support/api';
import { ADMIN_EMAIL, freePort, type Settings, Hub as TestHub } from '../support/hub';

export type { Settings };

const MEASURED: Settings = {
  NODE_OPTIONS: `--require ${JSON.stringify(path.join(__dirname, 'stock/preload.js'))}`,
  // As a deployed hub logs.
  TECHDOCS_LOG_LEVEL: 'info',
};

/** A real hub in its own process, with one stock content type added. */
export class Hub {
  url = '';
  /** The super admin's JWT. */
  token = '';
  readonly anonymous: Client = createClient((url, init) => fetch(this.url + url, init));
  readonly admin: Client = createClient((url, init) =>
    fetch(this.url + url, { ...init, headers: { ...init.headers, Authorization: `Bearer ${this.token}` } }),
  );
  private readonly launcher: TestHub;
  private readonly children = new Set<ChildProcess>();

  constructor(
    readonly folder: string,
    readonly settings: Settings,
    /** Another built checkout to run, as it is. */
    root?: string,
  ) {
    this.launcher = new TestHub({ ...(!root && MEASURED), ...settings, TECHDOCS_DATA: folder }, root);
  }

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
    this.token = (await signIn(ADMIN_EMAIL, this.url)).token;
  }

  /** Runs `techdocs …` on the same data, and gives what it printed. */
  async command(...words: string[]): Promise<string> {
    const child = this.spawn(words);
    const [output] = await Promise.all([child.stdout ? text(child.stdout) : '', once(child, 'exit')]);
    if (child.exitCode !== 0) throw new Error(`techdocs ${words[0]} failed; see ${this.folder}/hub.log`);
    return output;
  }

  /** SQL on the hub's own database, for baselines. */
  query<Row extends object>(statement: string, values: unknown[] = []): Promise<Row[]> {
    return this.launcher.query(statement, values);
  }

  async stop(): Promise<void> {
    const exits = [...this.children].map((child) => once(child, 'exit'));
    for (const child of this.children) child.kill();
    await Promise.all(exits);
  }

  private spawn(words: string[], more: Settings = {}): ChildProcess {
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    const child = this.launcher.spawn(words, more);
    child.stderr?.pipe(createWriteStream(path.join(this.folder, 'hub.log'), { flags: 'a' }));
    this.children.add(child);
    return child.once('exit', () => this.children.delete(child));
  }
}
