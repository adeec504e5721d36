import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { VersionContent } from '../../../src/plugins/content/server';
import type { Findings } from '../../../src/plugins/transfer/server/convert/conversion';
import { convertPage } from '../../../src/plugins/transfer/server/convert/convert-page';
import { Targets } from '../../../src/plugins/transfer/server/convert/targets';
import { makePlan } from '../../../src/plugins/transfer/server/plan/make-plan';
import type { Overview } from '../../../src/plugins/transfer/server/plan/plan';
import { readFolder } from '../../../src/sources/files/read-folder';
import { type Files, folderOf } from '../../support/folders';

const scratch = mkdtempSync(path.join(tmpdir(), 'dry-run-'));
afterAll(() => rmSync(scratch, { recursive: true }));

export interface DryRun extends Overview {
  /** By path. */
  made: Record<string, VersionContent & Findings & { attached: string[] }>;
  /** The slugs of the pages and folders straight under one, in reading order. */
  order(under?: string): string[];
}

/** All of an import but the saving, into a collection at /ui/docs/c. */
export async function dryRun(files: Files): Promise<DryRun> {
  const { plan, overview } = makePlan(
    await readFolder(folderOf(scratch, files), path.join(scratch, 'data')),
    [],
  );
  const destination = { tenantSlug: 'default', collectionSlug: 'c', attachmentBytes: 1000 };
  const targets = new Targets(plan);
  const made: DryRun['made'] = {};
  for (const page of plan.pages) {
    const { version, findings, attachments } = await convertPage(
      { page, currentHash: null, attachments: [] },
      { plan, targets, destination },
    );
    made[page.path] = { ...version!, ...findings, attached: attachments.map(({ file }) => file.path) };
  }
  const places = new Map(
    [...overview.folders, ...plan.pages].map(({ slug, position }) => [slug, position ?? 1e9]),
  );
  const order = (under = '.'): string[] =>
    [...places.keys()]
      .filter((slug) => path.posix.dirname(slug) === under)
      .sort((a, b) => places.get(a)! - places.get(b)! || a.localeCompare(b));
  return { ...overview, made, order };
}
