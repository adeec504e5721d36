import type { ImportOptions, ImportReport, ImportTask } from '../../src/contracts/imports';
import type { Item, ItemSummary } from '../../src/contracts/items';
import { type Caller, eventually, ok, unique } from './api';
import { type Files, zipOf } from './folders';

const PATIENCE_SECONDS = 600;

export function finished(moderator: Caller, id: string): Promise<ImportTask> {
  return eventually(async () => {
    const task = await ok<ImportTask>(moderator.get(`/api/imports/${id}`));
    return task.finishedAt !== null && task;
  }, PATIENCE_SECONDS);
}

/** A public collection that zips are imported into. */
export class Imported {
  constructor(
    readonly moderator: Caller,
    readonly slug = unique('c-'),
  ) {}

  async from(files: Files | Buffer, options: Partial<ImportOptions> = {}): Promise<ImportReport> {
    const zip = Buffer.isBuffer(files) ? files : await zipOf(files);
    const query = { collection: this.slug, visibility: 'public', ...options };
    const { id } = await ok<ImportTask>(
      this.moderator.post('/api/imports').query(query).attach('file', zip, 'docs.zip'),
    );
    const { report, error } = await finished(this.moderator, id);
    if (!report) throw new Error(`The import failed: ${error}`);
    return report;
  }

  list(set = 'root'): Promise<ItemSummary[]> {
    return ok(this.moderator.get('/api/items', { collection: this.slug, set, size: 200 }));
  }

  /** The published page that was made of this file. */
  async page(sourcePath: string): Promise<Item> {
    const summary = (await this.list()).find((item) => item.sourcePath === sourcePath);
    if (!summary) throw new Error(`No published page came from ${sourcePath}.`);
    return ok(this.moderator.get(`/api/items/${summary.id}`));
  }
}
