import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { ImportOptions, ImportReport } from '../../../../contracts/imports';
import type { Actor } from '../../../../contracts/roles';
import { giveWayToReads, isEmbedded } from '../../../../platform/db';
import { Problem } from '../../../../platform/problem';
import { demand } from '../../../access/server';
import type { CollectionRow } from '../../../content/server';
import type { Overview } from '../plan/plan';
import { openSource } from '../../../../sources/files/open-source';
import { arrangeTree } from './arrange-tree';
import { convertAll } from './convert-all';
import { checkOptions, describeCollection, ensureCollection } from './destination';
import { prune } from './prune';
import type { Run, Watcher } from './run';
import { withScratch } from './scratch';
import { knownItem, loadStandings } from './standing';
import { Tally } from './tally';
import { workers } from './workers';
import { writeBatch } from './write-batch';

export interface Imported {
  collection: CollectionRow;
  report: ImportReport;
}

const SHOWN_REASONS = 5;
/** On the one connection, a request with several queries would otherwise wait out a batch for each. */
const PAUSE_MS = { least: 20, forReads: 300 };

function nothingToImport({ skipped }: Overview): Problem {
  const reasons = skipped.slice(0, SHOWN_REASONS).map(({ path: file, reason }) => ` ${file}: ${reason}.`);
  return new Problem(
    400,
    'no_pages',
    `There is no Markdown page to import (.md, .mdx or .markdown), and no Word, PDF or HTML file.${reasons.join('')}`,
  );
}

/** Imports the folder or zip at `location`. Each batch of pages is saved as it comes, so it is safe to repeat. */
export async function importPages(
  actor: Actor,
  location: string,
  options: ImportOptions,
  watcher: Watcher,
): Promise<Imported> {
  demand(actor, 'Collections.Manage');
  const existing = await checkOptions(actor, options);
  return withScratch(async (scratch) => {
    const source = await openSource(location, scratch);
    const standings = existing ? await loadStandings(actor, existing.id) : [];
    const known = standings.map((item) => knownItem(item, existing?.id ?? '', options));
    const planFile = path.join(scratch, 'plan');
    const overview = await workers.run(
      'plan',
      { source, known, encoding: options.encoding, planFile },
      watcher.signal,
    );
    if (overview.pages.length === 0) throw nothingToImport(overview);

    let collection = await ensureCollection(actor, options);
    if (!options.draft || standings.every((item) => item.publishedVersion === null))
      collection = await describeCollection(actor, collection, overview, known.length === 0);
    const run: Run = { actor, collection, options, known: new Map(standings.map((item) => [item.id, item])) };
    await arrangeTree(run, overview);
    const tally = new Tally(overview);
    const { rounds } = watcher;
    const pages = new Set(rounds?.select(overview) ?? overview.pages);
    for (const page of overview.pages) if (!pages.has(page)) tally.pass(rounds?.usedBy(page) ?? []);
    const progress = { done: 0, total: pages.size };
    await watcher.onProgress(progress);
    for await (const results of convertAll(run, [...pages], planFile)) {
      watcher.signal.throwIfAborted();
      for (const result of results) if ('failure' in result) tally.fail(result);
      const decisions = await writeBatch(
        run,
        results.filter((result) => 'hash' in result),
      );
      for (const decision of decisions) {
        tally.count(decision.converted, decision);
        if (decision.outcome !== 'skipped') rounds?.note(decision.converted, overview);
      }
      progress.done += results.length;
      await watcher.onProgress(progress);
      if (isEmbedded()) await setTimeout(PAUSE_MS.least).then(() => giveWayToReads(PAUSE_MS.forReads));
    }
    if (options.prune) await prune(run, overview.orphanIds, tally.report);
    return { collection, report: tally.finish() };
  });
}
