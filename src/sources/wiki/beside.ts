import type { Converted, Converting, Reading } from '../format';
import { plain } from '../formats/plain';
import type { PlainFacts } from '../formats/plain/facts';
import { markdownPages, readPage } from '../markdown-pages';
import type { PageHead } from '../site';
import { SiteFiles } from '../site-files';
import { wikiHeads, type WikiNode } from './tree';

export interface WikiFacts {
  tree: WikiNode[];
  /** Those of the files beside the export. */
  beside?: PlainFacts;
}

/** The pages among the files that lie beside an export. They are read as any folder's are. */
function pagesBeside({ site, files }: Reading<WikiFacts>, isOfExport: (path: string) => boolean): PageHead[] {
  const others = new SiteFiles(new Map([...files.all].filter(([path]) => !isOfExport(path))), files.encoding);
  const reading = { site: { ...site, facts: site.facts.beside }, files: others };
  const heads = plain.pages?.(reading) ?? markdownPages(reading);
  site.facts.beside = reading.site.facts;
  for (const path of others.used) files.used.add(path);
  for (const skip of others.skipped) files.skipped.push(skip);
  for (const warning of others.warnings) files.warnings.push(warning);
  return heads;
}

/** The export's pages and those beside it. Where those are most, the export neither names the site nor gives its tree. */
export function wikiPages(reading: Reading<WikiFacts>, isOfExport: (path: string) => boolean): PageHead[] {
  const { site, files } = reading;
  const [own, others] = [wikiHeads(site.facts.tree, files), pagesBeside(reading, isOfExport)];
  if (others.length > own.length) {
    site.facts.tree = [];
    site.name = undefined;
  }
  return [...own, ...others];
}

export async function convertBeside(path: string, converting: Converting<WikiFacts>): Promise<Converted> {
  const site = { ...converting.site, facts: converting.site.facts.beside };
  return (await plain.convert?.(path, { ...converting, site })) ?? { page: readPage(converting.files, path) };
}
