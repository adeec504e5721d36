import type { ImportOptions, ImportProgress } from '../../../../contracts/imports';
import type { Actor } from '../../../../contracts/roles';
import type { CollectionRow } from '../../../content/server';

export interface Watcher {
  /** Stops the import between two batches. Running it again takes up where it stopped. */
  signal: AbortSignal;
  onProgress(progress: ImportProgress): Promise<void> | void;
}

/** One import under way. */
export interface Run {
  actor: Actor;
  collection: CollectionRow;
  options: ImportOptions;
}
