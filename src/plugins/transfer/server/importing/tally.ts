import type { ImportReport } from '../../../../contracts/imports';
import { percentDecode } from '../../../../markdown';
import type { ConvertedPage, FailedPage, Findings } from '../convert/conversion';
import type { Overview } from '../plan/plan';
import { byPath } from '../../../../sources/files/source';
import type { Decision } from './decide';

function distinct<T>(entries: T[]): T[] {
  return [...new Map(entries.map((entry) => [JSON.stringify(entry), entry])).values()];
}

/** Gathers the report, in which every file is accounted for. */
export class Tally {
  readonly report: ImportReport;
  private readonly unused: Map<string, string>;
  /** Of the pages that were rendered, by slug. One string each takes far less memory than a set. */
  private readonly anchors = new Map<string, string>();
  private readonly anchorLinks: [path: string, links: Findings['anchorLinks']][] = [];

  constructor({ skipped, warnings, unused }: Overview) {
    this.report = {
      created: 0,
      updated: 0,
      unchanged: 0,
      pruned: 0,
      attachments: 0,
      skipped,
      brokenLinks: [],
      warnings,
    };
    this.unused = new Map(unused.map(({ path, reason }) => [path, reason]));
  }

  fail({ page, failure }: FailedPage): void {
    this.report.skipped.push({ path: page.path, reason: failure });
  }

  /** A page that was not looked at, because nothing that goes into it has changed. */
  pass(used: string[]): void {
    for (const path of used) this.unused.delete(path);
    this.report.unchanged += 1;
  }

  count({ page, findings, attachments, anchors }: ConvertedPage, decision: Decision): void {
    for (const path of findings.used) this.unused.delete(path);
    if (decision.outcome === 'skipped') return this.fail({ page, failure: decision.reason });
    this.report[decision.outcome] += 1;
    this.report.attachments += attachments.length;
    for (const link of distinct(findings.brokenLinks)) this.report.brokenLinks.push(link);
    for (const warning of distinct(findings.warnings)) this.report.warnings.push(warning);
    if (anchors) this.anchors.set(page.slug, `\n${anchors.join('\n')}\n`);
    this.anchorLinks.push([page.path, distinct(findings.anchorLinks)]);
  }

  finish(): ImportReport {
    const { skipped, brokenLinks, warnings } = this.report;
    for (const [path, reason] of this.unused) skipped.push({ path, reason });
    for (const [path, links] of this.anchorLinks) {
      for (const { slug, fragment, target } of links) {
        // The reader tries a fragment in lower case too.
        const id = percentDecode(fragment).replaceAll('&', '&amp;');
        const has = (one: string): boolean => this.anchors.get(slug)?.includes(`\n${one}\n`) !== false;
        if (has(id) || has(id.toLowerCase())) continue;
        warnings.push({ path, message: `${target} names a heading that its page does not have.` });
      }
    }
    for (const list of [skipped, brokenLinks, warnings]) list.sort(byPath);
    return { ...this.report, warnings: distinct(warnings) };
  }
}
