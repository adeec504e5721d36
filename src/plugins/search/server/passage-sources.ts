import { rankWithin } from './attachments/within-items';
import type { Candidate } from './candidate';
import type { Ranked } from './fusion';
import type { Ranking } from './rank';
import type { Selection } from './selection';

/** Of this many of the best items, both the page and the attachments are read. */
const READ_WHOLE = 8;
const DOCUMENTS_PER_SIDE = 2;

function leading(candidates: Candidate[], items: number[]): Candidate[] {
  return items.flatMap((id) => candidates.filter(({ item }) => item === id).slice(0, DOCUMENTS_PER_SIDE));
}

export interface PassageSources {
  documents: number[];
  /** The items with attachments, whose own text is among the documents wherever it matches. */
  readWhole: number[];
}

/** The documents in which to look for passages. The answer may be in an attachment though the page ranks higher. */
export async function passageSources(
  selection: Selection,
  ranking: Ranking,
  pages: Ranked[],
): Promise<PassageSources> {
  const best = pages.slice(0, READ_WHOLE).map(({ item }) => item);
  const readWhole = best.filter((item) => selection.pages.documentsOf([item], true).length > 0);
  const found: Candidate[] = pages.flatMap(({ keyword, semantic }) => [keyword ?? [], semantic ?? []].flat());
  for (const kind of ['own', 'attached'] as const) {
    const { worded, near } = await rankWithin(selection, ranking, readWhole, kind);
    found.push(...leading(worded, readWhole), ...leading(near, readWhole));
  }
  return { documents: [...new Set(found.map(({ document }) => document))], readWhole };
}
