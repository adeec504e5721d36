import type { Selection } from '../selection';
import { isUnspaced } from '../text/tokens';
import { rarity, type Corpus } from './bm25';
import type { Query, QueryWord } from './parse-query';
import { completions, correction, type Spelling } from './spelling';
import { statisticsOf, type TermStatistics } from './statistics';
import { usage, type Stemmed, type Stems } from './stems';
import { Terms, type Term } from './terms';
import { compoundsWith, partsOf } from './variants/compounds';
import { heldVariants, lexemesOfVariants, type Held } from './variants/held';
import { REPUNCTUATED, type Variant } from './variants/variant';
import { isLoose } from './variants/written-forms';

const MOST_REPAIRS = 4;
/** With so many strange words, a query is not mistyped but in another language, or about something else. */
const FOREIGN = { words: 3, share: 0.6 };
const MOST_COMPLETIONS = 5;
/** The last word may be half typed even though a page holds it, if a longer one is this much more used. */
const HALF_TYPED = { documents: 10, factor: 5, weight: 0.3 };
/** Of a word's weight, this part goes to its second term, which its other inflections share. */
const SECOND_SHARE = 0.65;
/** A stop word is not indexed. It is taken to stand in this part of its language's documents. */
const STOP_WORD_SHARE = 0.7;

interface Weighed {
  word: QueryWord;
  weight: number;
  /** Its weight times its rarity. */
  worth: number;
  /** Empty while no page is known to hold it, in any spelling. */
  terms: Term[];
}

function covers({ start, end }: Variant, word: QueryWord): boolean {
  return word.start >= start && word.end <= end;
}

/** Turns a query's words into terms: as typed, as pages write them otherwise, or else as they were meant. */
export class Weighing {
  readonly terms: Terms;
  readonly mended = new Map<QueryWord, string>();
  /** The weight that the words which no page holds would have had. */
  unknownWeight = 0;
  /** The share of its words that no page holds as they were typed. */
  strangeShare = 0;
  private strangeWords = 0;
  private readonly weighed: Weighed[] = [];
  private readonly corpus: Corpus;

  constructor(private readonly selection: Selection) {
    this.corpus = selection.corpus;
    this.terms = new Terms(this.corpus);
  }

  addTyped(words: Stemmed[], statistics: Map<string, TermStatistics>): void {
    const known = new Set(
      words.filter(({ stems }) => usage(stems, statistics).isKnown).map(({ word }) => word.form),
    );
    for (const { word, stems, seconds, stoppedIn } of words) {
      const weight = word.within && known.has(word.within.form) ? word.within.weight : word.weight;
      const ways = [stems, ...(seconds ? [seconds] : [])].filter((way) => usage(way, statistics).isKnown);
      const counts = ways.map((way) => usage(way, statistics).documents + STOP_WORD_SHARE * stoppedIn);
      const shares = ways.length > 1 ? [1 - SECOND_SHARE, SECOND_SHARE] : [1];
      const terms = ways.map((way, place) =>
        this.terms.add(word.form, way, counts[place] ?? 0, weight * (shares[place] ?? 1)),
      );
      if (terms.length === 0 && stoppedIn > 0) continue;
      this.weighed.push({ word, weight, terms, worth: weight * rarity(Math.max(0, ...counts), this.corpus) });
    }
    const plain = this.weighed.filter(({ word }) => word.kind === 'word' || isUnspaced(word.form));
    this.strangeWords = plain.filter(({ terms }) => terms.length === 0).length;
    this.strangeShare = this.strangeWords / (plain.length || 1);
  }

  addVariants(variants: Held[]): void {
    for (const variant of variants) {
      const covered = this.weighed.filter(({ word }) => covers(variant, word));
      if (covered.length === 0 || this.terms.has(variant.stems)) continue;
      const sum = (figure: 'weight' | 'worth'): number =>
        covered.reduce((total, one) => total + one[figure], 0);
      const typed = covered.flatMap(({ terms }) => terms);
      const weight = Math.min(sum('weight'), sum('worth') / rarity(variant.documents, this.corpus));
      const term = this.terms.add(
        variant.word,
        variant.stems,
        variant.documents,
        typed.length > 0 ? variant.share * weight : weight,
      );
      if (variant.postings) Object.assign(term, { postings: variant.postings, keys: [] });
      if (typed.length > 0) Object.assign(term, { standsFor: typed, isBonus: variant.share <= REPUNCTUATED });
      for (const one of covered) if (one.terms.length === 0) one.terms.push(term);
    }
  }

  async addHalfTyped(
    { text }: Query,
    words: Stemmed[],
    statistics: Map<string, TermStatistics>,
  ): Promise<void> {
    const last = words.find(({ word }) => isLoose(word) && word.end === text.length);
    if (!last) return;
    const { isKnown, documents } = usage(last.stems, statistics);
    if (!isKnown || last.stoppedIn > 0 || documents > HALF_TYPED.documents) return;
    const weight = this.weighed.find(({ word }) => word === last.word)?.weight ?? 0;
    const [longer] = await completions(
      this.selection,
      last.word.form,
      Math.max(1, documents) * HALF_TYPED.factor,
    );
    if (longer) this.addSpelling(longer, weight * HALF_TYPED.weight);
  }

  async addStrange(words: Stemmed[], isTyped: boolean): Promise<void> {
    const mayRepair = isTyped && (this.strangeWords < FOREIGN.words || this.strangeShare < FOREIGN.share);
    let repairs = 0;
    for (const one of this.weighed.filter(({ terms }) => terms.length === 0)) {
      const stemmed = words.filter(({ word }) => word === one.word);
      if (mayRepair && isLoose(one.word) && repairs++ < MOST_REPAIRS && (await this.repair(one, stemmed)))
        continue;
      if (one.word.kind === 'word') this.unknownWeight += one.weight * rarity(0, this.corpus);
    }
  }

  private async repair({ word, weight }: Weighed, stemmed: Stemmed[]): Promise<boolean> {
    const { selection } = this;
    const longer = (await completions(selection, word.form)).slice(0, MOST_COMPLETIONS);
    // The most used completion is the likeliest, though a rare one would weigh more.
    longer.forEach((one, place) =>
      this.addSpelling({ ...one, documents: longer[0]?.documents ?? 0 }, weight / (place + 1)),
    );
    if (longer.length > 0) return true;

    const meant = await correction(selection, word.form);
    if (meant) {
      this.addSpelling(meant, weight);
      this.mended.set(word, meant.word);
      return true;
    }

    const parts = await partsOf(selection, word.form);
    for (const part of parts) this.terms.add(part.word, part.stems, part.documents, weight / parts.length);
    if (parts.length > 0) return true;

    const compounds = await compoundsWith(selection, stemmed, true);
    const held = await heldVariants(
      selection,
      compounds,
      statisticsOf(selection, lexemesOfVariants(compounds)),
    );
    this.addVariants(held);
    return held.length > 0;
  }

  private addSpelling({ word, term, documents }: Spelling, weight: number): void {
    const stems: Stems = this.corpus.dictionaries.map((dictionary) => [dictionary, term]);
    this.terms.add(word, stems, documents, weight);
  }
}
