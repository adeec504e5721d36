import type { Converted, Converting, Reading } from '../format';
import { plain } from '../formats/plain';
import { markdownPages, readPage } from '../markdown-pages';
import type { PageHead } from '../site';
import { SiteFiles } from '../site-files';
import { wikiHeads, type WikiNode } from './tree';

/** The pages among the files that lie beside an export. They are read as any folder's are. */
function pagesBeside({ site, files }: Reading, isOfExport: (path: string) => boolean): PageHead[] {
  const others = new SiteFiles(new Map([...files.all].filter(([path]) => !isOfExport(path))), files.encoding);
  const reading = { site, files: others };
  const heads = plain.pages?.(reading) ?? markdownPages(reading);
  for (const path of others.used) files.used.add(path);
  for (const skip of others.skipped) files.skipped.push(skip);
  for (const warning of others.warnings) files.warnings.push(warning);
  return heads;
}

/** The export's pages and those beside it. Where those are most, the export neither names the site nor gives its tree. */
export function wikiPages(
  reading: Reading<{ tree: WikiNode[] }>,
  isOfExport: (path: string) => boolean,
): PageHead[] {
  const { site, files } = reading;
  const [own, others] = [wikiHeads(site.facts.tree, files), pagesBeside(reading, isOfExport)];
  if (others.length > own.length) {
    site.facts.tree = [];
    site.name = undefined;
  }
  return [...own, ...others];
}

export async function convertBeside(path: string, converting: Converting): Promise<Converted> {
  return (await plain.convert?.(path, converting)) ?? { page: readPage(converting.files, path) };
}
