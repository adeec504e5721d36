import { publicUrl } from '../../config/settings';
import { collectionUrl } from '../contracts/addresses';
import type { Imported } from '../plugins/transfer/server';

const SHOWN = 10;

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

/** The report for people. Every reason for a skip is given, and long lists are cut. */
export function summarise({ collection, report }: Imported, tenantSlug: string): string {
  const { created, updated, unchanged, pruned, attachments, skipped, brokenLinks, warnings } = report;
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
  const counts = Object.entries({ created, updated, unchanged, ...(pruned > 0 && { pruned }) });
  return [
    ...lists,
    ...(isCut ? ['`techdocs import --json` lists them all.'] : []),
    `Pages: ${counts.map(([word, count]) => `${count.toLocaleString('en')} ${word}`).join(', ')}. ${counted(attachments, 'new attachment')}.`,
    `The ${collection.visibility} collection "${collection.slug}" is at ${publicUrl}${collectionUrl(tenantSlug, collection.slug)}`,
  ].join('\n');
}
