import type { ImportOptions, ImportProgress } from '../../../../contracts/imports';
import type { Actor } from '../../../../contracts/roles';
import type { CollectionRow } from '../../../content/server';
import type { Rounds } from './rounds';
import type { Standing } from './standing';

export interface Watcher {
  /** Stops the import between two batches. Running it again takes up where it stopped. */
  signal: AbortSignal;
  onProgress(progress: ImportProgress): Promise<void> | void;
  /** For a source that is imported again and again. */
  rounds?: Rounds;
}

/** One import under way. */
export interface Run {
  actor: Actor;
  collection: CollectionRow;
  options: ImportOptions;
  /** The collection's items when it began, by id. */
  known: Map<string, Standing>;
}
