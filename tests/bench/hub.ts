import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createWriteStream, mkdirSync } from 'node:fs';
import path from 'node:path';
import { type Client, createClient } from '../../src/contracts/client';
import { signIn } from '../support/api';
import { ADMIN_EMAIL, type Settings, Hub as TestHub } from '../support/hub';

export type { Settings };

const MEASURED: Settings = {
  NODE_OPTIONS: `--require ${JSON.stringify(path.join(__dirname, 'stock/preload.js'))}`,
  // As a deployed hub logs.
  TECHDOCS_LOG_LEVEL: 'info',
};

/** The tests' hub, with one stock content type added, typed clients, and a log in its folder. */
export class Hub extends TestHub {
  /** The super admin's JWT. */
  token = '';
  override flags: string[] = [];
  readonly anonymous: Client = createClient((url, init) => fetch(this.url + url, init));
  readonly admin: Client = createClient((url, init) =>
    fetch(this.url + url, { ...init, headers: { ...init.headers, Authorization: `Bearer ${this.token}` } }),
  );
  private readonly children = new Set<ChildProcess>();

  constructor(
    readonly folder: string,
    /** What the benchmark asked for. */
    readonly chosen: Settings,
    /** Another built checkout to run, as it is. */
    root?: string,
  ) {
    super({ ...(!root && MEASURED), ...chosen, TECHDOCS_DATA: folder }, root);
  }

  /** Of the hub and the commands that are running on its data. */
  get pids(): number[] {
    return [...this.children].flatMap((child) => child.pid ?? []);
  }

  override async start(): Promise<this> {
    await super.start();
    this.token = (await signIn(ADMIN_EMAIL, this.url)).token;
    return this;
  }

  /** Runs `techdocs …` on the same data, and gives what it printed. */
  async command(...words: string[]): Promise<string> {
    const { code, stdout } = await this.run(words);
    if (code !== 0) throw new Error(`techdocs ${words[0]} failed; see ${this.folder}/hub.log`);
    return stdout;
  }

  override async stop(): Promise<null> {
    const exits = [...this.children].map((child) => once(child, 'exit'));
    for (const child of this.children) child.kill();
    await Promise.all(exits);
    return null;
  }

  override spawn(words: string[], more: Settings = {}): ChildProcess {
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    const child = super.spawn(words, more);
    child.stderr?.pipe(createWriteStream(path.join(this.folder, 'hub.log'), { flags: 'a' }));
    this.children.add(child);
    return child.once('exit', () => this.children.delete(child));
  }
}
