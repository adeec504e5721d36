import type { ImportOptions, ImportReport } from '../../contracts/imports';
import type { Actor } from '../../contracts/roles';
import { errorMessage } from '../../platform/operator-error';
import { type Imported, importPages, Rounds } from '../../plugins/transfer/server';
import { exitSignal, onExit } from '../../standalone/exit';
import { summariseNews } from '../import-summary';
import { withProgress } from '../progress';
import { Changes } from './changes';

/** A command's import. One that is watched is repeated whenever its files change. */
export class CommandImport {
  private readonly rounds = new Rounds();
  private changes: Changes | undefined;
  private running: Promise<unknown> = Promise.resolve();
  private reported: ImportReport | undefined;

  constructor(
    private readonly actor: Actor,
    private readonly location: string,
    private readonly options: ImportOptions,
    private readonly isWatched = false,
  ) {}

  async begin(): Promise<Imported> {
    if (this.isWatched) this.changes = await Changes.of(this.location);
    const imported = await withProgress('Importing', (watcher) =>
      importPages(this.actor, this.location, this.options, {
        ...watcher,
        rounds: this.changes && this.rounds,
      }),
    );
    this.reported = imported.report;
    return imported;
  }

  /** If watched, goes on until the process ends. With `json`, each import's report is a line. */
  async follow(json = false): Promise<void> {
    const { changes } = this;
    if (!changes) return;
    console.error(`Watching ${this.location} for changes.`);
    onExit(async () => void (await this.running));
    let overtake = (): void => undefined;
    for (;;) {
      const paths = await changes.next().catch(() => undefined);
      if (!paths) return;
      overtake();
      await this.running;
      this.rounds.forget(paths.has('') ? undefined : paths);
      overtake = this.startRound(json);
    }
  }

  /** The function that it gives ends the round early, once its first batch is saved. The next takes up what is left. */
  private startRound(json: boolean): () => void {
    const stop = new AbortController();
    let isOvertaken = false;
    const watcher = {
      signal: AbortSignal.any([exitSignal, stop.signal]),
      rounds: this.rounds,
      onProgress: ({ done }: { done: number }) => (isOvertaken && done > 0 ? stop.abort() : undefined),
    };
    // Someone may have changed the collection's visibility since.
    this.running = importPages(
      this.actor,
      this.location,
      { ...this.options, visibility: undefined },
      watcher,
    ).then(
      ({ report }) => {
        const news = json ? JSON.stringify(report) : summariseNews(report, this.reported);
        if (news) console.log(news);
        this.reported = report;
      },
      (error: unknown) => {
        if (!watcher.signal.aborted) console.error(`techdocs: ${errorMessage(error)}`);
      },
    );
    return () => (isOvertaken = true);
  }
}
