import { rarity, termKey, type Corpus } from './bm25';
import { lexemesOf, type Stems } from './stems';

/** One thing that a query looks for, with its stem in each of the tenant's languages. */
export interface Term {
  word: string;
  lexemes: string[];
  keys: number[];
  weight: number;
  /** The share of all documents that hold it. */
  share: number;
  /** For another way to write some of the query: the terms that it makes up for. */
  standsFor?: Term[];
  /** Whether it is earned on top of those all the same. */
  isBonus?: boolean;
  /** For several words in a row, which the index has no term for: their frequency, by document. */
  postings?: Map<number, number>;
}

export function makesUp({ standsFor, isBonus }: Term): boolean {
  return standsFor !== undefined && !isBonus;
}

/** The terms of one query. A term that is added again weighs more. */
export class Terms {
  private readonly byLexemes = new Map<string, Term>();

  constructor(private readonly corpus: Corpus) {}

  has(stems: Stems): boolean {
    return this.byLexemes.has(lexemesOf(stems).join('|'));
  }

  /** `weight` is before rarity. */
  add(word: string, stems: Stems, documents: number, weight: number): Term {
    const lexemes = lexemesOf(stems);
    const term = this.byLexemes.get(lexemes.join('|')) ?? {
      word,
      lexemes,
      keys: [...new Set(stems.map((stem) => termKey(...stem)))],
      share: Math.min(1, Math.max(1, documents) / Math.max(1, this.corpus.documents)),
      weight: 0,
    };
    term.weight += weight * rarity(documents, this.corpus);
    this.byLexemes.set(lexemes.join('|'), term);
    return term;
  }

  heaviest(count: number): Term[] {
    return [...this.byLexemes.values()].sort((a, b) => b.weight - a.weight).slice(0, count);
  }
}
