import { existsSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { ImportReport } from '../../src/contracts/imports';
import { type Corpus, corpusFolder, type Folders } from './corpora';
import { Hub, type Settings } from './hub';
import { buildRelease } from './release';

/** Background embedding would disturb every other measure. */
const QUIET: Settings = { TECHDOCS_EMBEDDING_MODEL: 'off' };
/** Settings for a hub that embeds, as one does by default. */
export const EMBEDDING: Settings = { TECHDOCS_EMBEDDING_MODEL: 'builtin' };
const FILLED = 'imported';

/** Lends the suites their hubs. Each corpus is imported once, and one hub runs at a time. */
export class Bench {
  /** The corpora whose every page has been embedded in this run. */
  readonly embedded = new Set<Corpus>();
  private running: Hub | undefined;

  /** `sources` are the folders and zips that the command line names. `release` is another checkout to run. */
  constructor(
    readonly folders: Folders,
    readonly sources: string[] = [],
    private readonly release?: string,
  ) {}

  /** A hub that holds the corpus and nothing else. Asking for another stops it. */
  async hub(corpus: Corpus, settings: Settings = {}): Promise<Hub> {
    const hub = await this.open(corpus, settings);
    // A Postgres server may be a new one under an old data folder.
    const collections = await hub.anonymous.call('GET /api/collections', {
      query: { filter: `slug:${corpus}` },
    });
    if (collections.length === 0 || !existsSync(path.join(hub.folder, FILLED))) await this.fill(hub, corpus);
    return hub;
  }

  /** The corpus's hub with its data thrown away, for a suite that watches `fill`. */
  async emptyHub(corpus: Corpus | 'sources' | 'languages', settings: Settings = {}): Promise<Hub> {
    await this.stop();
    rmSync(this.folderOf(corpus, settings), { recursive: true, force: true });
    return this.open(corpus, settings);
  }

  /** An empty hub of the last release. */
  async releasedHub(): Promise<Hub> {
    await this.stop();
    const folder = path.join(this.folders.work, 'released');
    rmSync(folder, { recursive: true, force: true });
    const hub = (this.running = new Hub(folder, QUIET, buildRelease(this.folders.work)));
    await hub.start();
    return hub;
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
    await this.running?.stop();
    this.running = undefined;
  }

  private folderOf(corpus: string, settings: Settings): string {
    if (this.release) return path.join(this.folders.work, `${corpus}-release`);
    return path.join(this.folders.work, settings.DATABASE_URL ? `${corpus}-server` : corpus);
  }

  private async open(corpus: string, settings: Settings): Promise<Hub> {
    const hub = new Hub(this.folderOf(corpus, settings), { ...QUIET, ...settings }, this.release);
    const { running } = this;
    if (running?.folder === hub.folder && isDeepStrictEqual(running.chosen, hub.chosen)) return running;
    await this.stop();
    this.running = hub;
    await hub.start();
    return hub;
  }
}
