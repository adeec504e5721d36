import { publicUrl } from '../settings';
import { collectionUrl } from '../contracts/addresses';
import type { ImportReport } from '../contracts/imports';
import type { Imported } from '../plugins/transfer/server';

const SHOWN = 10;
/** What an editor keeps beside a file that is open. */
const EDITORS_FILE = /(?:^|\/)(?:[.#]|~\$)[^/]*$|~$|\.(?:sw[a-p]|tmp|bak)$/;

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** File names and link targets come from the folder, and must not steer the terminal. */
function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, '\uFFFD').slice(0, 400);
}

function section(heading: string, lines: string[]): string[] {
  if (lines.length === 0) return [];
  const more = lines.length > SHOWN ? [`  and ${(lines.length - SHOWN).toLocaleString('en')} more`] : [];
  return [heading, ...lines.slice(0, SHOWN).map((line) => `  ${printable(line)}`), ...more];
}

/** Every reason for a skip is given, and long lists are cut. */
function findings({ skipped, brokenLinks, warnings }: ImportReport): string[] {
  const reasons = new Map<string, string[]>();
  for (const { path, reason } of skipped)
    (reasons.get(reason) ?? reasons.set(reason, []).get(reason))?.push(path);
  const lists = [
    ...[...reasons].flatMap(([reason, paths]) =>
      section(`Skipped ${counted(paths.length, 'file')}. ${printable(reason)}:`, paths),
    ),
    ...section(
      `${counted(brokenLinks.length, 'broken link')}:`,
      brokenLinks.map(({ path, target }) => `${path}: ${target}`),
    ),
    ...section(
      `${counted(warnings.length, 'warning')}:`,
      warnings.map(({ path, line, message }) => `${path}${line ? `:${line}` : ''}: ${message}`),
    ),
  ];
  const isCut = [...reasons.values(), brokenLinks, warnings].some(({ length }) => length > SHOWN);
  return [...lists, ...(isCut ? ['`techdocs import --json` lists them all.'] : [])];
}

function totals({ created, updated, unchanged, pruned, attachments }: ImportReport): string {
  const counts = Object.entries({ created, updated, unchanged, ...(pruned > 0 && { pruned }) });
  return `Pages: ${counts.map(([word, count]) => `${count.toLocaleString('en')} ${word}`).join(', ')}. ${counted(attachments, 'new attachment')}.`;
}

/** The report for people. */
export function summarise({ collection, report }: Imported, tenantSlug: string): string {
  return [
    ...findings(report),
    totals(report),
    `The ${collection.visibility} collection "${collection.slug}" is at ${publicUrl()}${collectionUrl(tenantSlug, collection.slug)}`,
  ].join('\n');
}

/** What a report says that the one before did not. Empty if nothing happened. */
export function summariseNews(report: ImportReport, before: ImportReport | undefined): string {
  const fresh = <T>(entries: T[], earlier: T[] = []): T[] => {
    const known = new Set(earlier.map((entry) => JSON.stringify(entry)));
    return entries.filter((entry) => !known.has(JSON.stringify(entry)));
  };
  const lines = findings({
    ...report,
    skipped: fresh(report.skipped, before?.skipped).filter(({ path }) => !EDITORS_FILE.test(path)),
    brokenLinks: fresh(report.brokenLinks, before?.brokenLinks),
    warnings: fresh(report.warnings, before?.warnings),
  });
  const hasChanged = report.created + report.updated + report.pruned > 0;
  return [...lines, ...(hasChanged ? [totals(report)] : [])].join('\n');
}
