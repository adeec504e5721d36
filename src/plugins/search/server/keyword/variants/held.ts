import type { Selection } from '../../selection';
import type { TermStatistics } from '../statistics';
import { lexemesOf } from '../stems';
import type { Variant } from './variant';
import { findRows, isRow } from './word-rows';

/** A variant that some page holds, which the actor may read. */
export interface Held extends Variant {
  documents: number;
  postings?: Map<number, number>;
}

/** The terms whose statistics `heldVariants` needs. */
export function lexemesOfVariants(variants: Variant[]): string[] {
  return lexemesOf(variants.filter((variant) => !isRow(variant)).flatMap(({ stems }) => stems));
}

export async function heldVariants(
  selection: Selection,
  variants: Variant[],
  statistics: Map<string, TermStatistics>,
): Promise<Held[]> {
  const rows = await findRows(selection, variants.filter(isRow));
  return variants.flatMap((variant): Held[] => {
    const postings = rows.get(variant);
    if (postings) return postings.size > 0 ? [{ ...variant, documents: postings.size, postings }] : [];
    const stems = variant.stems.filter(([, term]) => statistics.get(term)?.isKnown);
    const documents = lexemesOf(stems).reduce((sum, term) => sum + (statistics.get(term)?.documents ?? 0), 0);
    return stems.length > 0 ? [{ ...variant, stems, documents }] : [];
  });
}
