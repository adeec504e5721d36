import { existsSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { ImportReport } from '../../src/contracts/imports';
import { type Corpus, corpusFolder, type Folders } from './corpora';
import { Hub, type Settings } from './hub';
import { serverDatabase } from './postgres';
import { buildRelease } from './release';

/** Background embedding would disturb every other measure. */
const QUIET: Settings = { TECHDOCS_EMBEDDING_MODEL: 'off' };
/** All the clients are one member, or one address. */
const UNLIMITED: Settings = { TECHDOCS_SEARCHES_PER_MINUTE: '1000000' };
/** Settings for a hub that embeds, as one does by default. */
export const EMBEDDING: Settings = { TECHDOCS_EMBEDDING_MODEL: 'builtin' };
const FILLED = 'imported';

export type Database = 'embedded' | 'server';

let running: Hub | undefined;

/** Lends the suites their hubs. Each corpus is imported once, and one hub runs at a time. */
export class Bench {
  /** The corpora whose every page has been embedded in this run. */
  readonly embedded = new Set<Corpus>();
  private ofRelease: Bench | undefined;

  /** `sources` are the folders and zips that the command line names. `root` is another checkout to run. */
  constructor(
    readonly folders: Folders,
    readonly sources: string[] = [],
    private readonly root?: string,
  ) {}

  /** The same, for the last release. */
  get release(): Bench {
    return (this.ofRelease ??= new Bench(this.folders, [], buildRelease(this.folders.work)));
  }

  /** A hub that holds the corpus and nothing else. Asking for another stops it. */
  async hub(corpus: Corpus, settings: Settings = {}): Promise<Hub> {
    const hub = await this.reopen(corpus, settings);
    if (!existsSync(path.join(hub.folder, FILLED))) await this.fill(hub, corpus);
    return hub;
  }

  /** A hub on a server gets the corpus as a team's would: from a backup of the embedded one. */
  async hubOn(database: Database, corpus: Corpus, name: string = corpus): Promise<Hub> {
    if (database === 'embedded') return this.hub(corpus);
    const settings = { DATABASE_URL: await serverDatabase(this.root ? `${name}-release` : name) };
    const moved = new Hub(this.folderOf(name, settings), settings, this.root);
    if ((await moved.query(`SELECT FROM pg_tables WHERE tablename = 'items'`)).length === 0) {
      const file = `${this.folderOf(corpus, {})}.tar`;
      if (!existsSync(file)) await (await this.hub(corpus)).command('backup', file);
      await this.stop();
      this.say(`restoring ${corpus} to the server`);
      await moved.command('restore', file, '--force');
      await moved.query('VACUUM');
    }
    return this.reopen(name, settings);
  }

  /** The corpus's hub with its data thrown away, for a suite that watches `fill`. */
  async emptyHub(corpus: string, settings: Settings = {}): Promise<Hub> {
    await this.stop();
    rmSync(this.folderOf(corpus, settings), { recursive: true, force: true });
    return this.reopen(corpus, settings);
  }

  async fill(hub: Hub, corpus: Corpus): Promise<ImportReport> {
    const folder = corpusFolder(corpus, this.folders);
    this.say(`importing ${corpus}`);
    const output = await hub.command(
      'import',
      folder,
      '--collection',
      corpus,
      '--visibility',
      'public',
      '--json',
    );
    writeFileSync(path.join(hub.folder, FILLED), '');
    return JSON.parse(output) as ImportReport;
  }

  /** Progress, kept apart from the report. */
  say(message: string): void {
    console.error(`${new Date().toISOString().slice(11, 19)} ${message}`);
  }

  async stop(): Promise<void> {
    await running?.stop();
    running = undefined;
  }

  /** The hub of this name, with whatever it holds. */
  async reopen(name: string, settings: Settings): Promise<Hub> {
    const hub = new Hub(this.folderOf(name, settings), { ...QUIET, ...UNLIMITED, ...settings }, this.root);
    if (running?.folder === hub.folder && isDeepStrictEqual(running.chosen, hub.chosen)) return running;
    await this.stop();
    running = hub;
    await hub.start();
    return hub;
  }

  private folderOf(name: string, { DATABASE_URL }: Settings): string {
    return path.join(
      this.folders.work,
      `${name}${DATABASE_URL ? '-server' : ''}${this.root ? '-release' : ''}`,
    );
  }
}
