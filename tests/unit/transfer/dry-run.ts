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

type Tree = (string | { [title: string]: Tree })[];

export interface DryRun extends Overview {
  /** By path. */
  made: Record<string, VersionContent & Findings & { attached: string[] }>;
  /** The slugs of the pages and folders straight under one, in reading order. */
  order(under?: string, language?: string): string[];
  /** The titles, nested. A folder with no title of its own shows its slug. */
  tree(language?: string): Tree;
}

/** All of an import but the saving, into a collection at /ui/docs/c. */
export async function dryRun(files: Files): Promise<DryRun> {
  const { plan, overview } = makePlan(
    await readFolder(folderOf(scratch, files), path.join(scratch, 'data')),
    [],
  );
  const destination = { tenantSlug: 'default', collectionSlug: 'c', attachmentBytes: 2 ** 20 };
  const targets = new Targets(plan);
  const made: DryRun['made'] = {};
  for (const page of plan.pages) {
    const { version, findings, attachments } = await convertPage(
      { page, currentHash: null, attachments: [] },
      { plan, targets, destination, scratch },
    );
    made[page.path] = { ...version!, ...findings, attached: attachments.map(({ file }) => file.path) };
  }
  const used = new Set(Object.values(made).flatMap((page) => page.used));
  const rows = new Map(overview.folders.map((folder) => [folder.slug, folder]));
  const parentOf = (slug: string) =>
    rows.get(slug)?.parent ?? slug.slice(0, Math.max(0, slug.lastIndexOf('/')));
  const order = (under = '', language = plan.pages[0]?.language && plan.site.language): string[] => {
    const places = new Map<string, number>();
    const pages = plan.pages.filter((page) => page.language === language);
    for (const page of pages)
      for (let at = page.slug; at; at = parentOf(at)) places.set(at, rows.get(at)?.position ?? 1e9);
    for (const { slug, position } of pages) if (position !== null) places.set(slug, position);
    return [...places.keys()]
      .filter((slug) => parentOf(slug) === under)
      .sort((a, b) => places.get(a)! - places.get(b)! || a.localeCompare(b));
  };
  const titleOf = (slug: string) =>
    rows.get(slug)?.title ?? made[plan.pages.find((page) => page.slug === slug)?.path ?? '']?.title ?? slug;
  const tree = (language?: string, under = ''): Tree =>
    order(under, language).map((slug) => {
      const children = tree(language, slug);
      return children.length > 0 ? { [titleOf(slug)]: children } : titleOf(slug);
    });
  return {
    ...overview,
    skipped: [...overview.skipped, ...overview.unused.filter(({ path }) => !used.has(path))],
    made,
    order,
    tree,
  };
}
