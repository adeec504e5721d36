import type { Files } from '../../../support/folders';
import { type DryRun, dryRun } from '../../transfer/dry-run';

export type Made = DryRun['made'][string];

export function site(files: Files, conf = ''): Promise<DryRun> {
  return dryRun({ 'conf.py': `project = "Kettle"\n${conf}`, ...files });
}

/** The front page of a site, made of this reStructuredText. */
export async function rst(text: string, files: Files = {}, conf = ''): Promise<Made> {
  return (await site({ 'index.rst': text, ...files }, conf)).made['index.rst']!;
}

export async function myst(text: string, files: Files = {}, conf = ''): Promise<Made> {
  return (await site({ 'index.md': text, ...files }, conf)).made['index.md']!;
}

export function messages({ warnings }: Pick<Made, 'warnings'>): string[] {
  return warnings.map(({ message }) => message);
}

/** What a reader sees, on one line. */
export function shown({ html }: Made): string {
  return html
    .replace(/<\/(?:p|d[td]|li|t[dh]|h\d)>|<br \/>/g, ' ')
    .replace(/<[^>]*>/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}
