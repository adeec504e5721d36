import { LRUCache } from 'lru-cache';
import { onForget } from '../../../../platform/forgetting';
import { formsToStem, furtherTerms } from '../text/second-terms';
import { isStemmable, stemmerFor } from '../text/stemmer';
import { isAcronym, tokenize } from '../text/tokens';

/** What one run of characters between spaces adds to the index. */
export interface Run {
  /** The terms of its words in order, stop words too, each followed by a space. */
  sequence: string;
  /** The terms that overlap its words. */
  overlaps: string[];
  terms: string[];
  stopWords: string[];
  /** How many of its words are not stop words. */
  length: number;
  /** Its words as they were written, each with its term. */
  words: [form: string, term: string][];
  /** Its first word, and the stem of its last, where no punctuation parts them from the neighbouring runs. */
  opening?: string;
  closing?: string;
}

const REMEMBERED_RUNS = 40_000;
const LONGEST_REMEMBERED = 60;
const rememberedByDictionary = new Map<string, LRUCache<string, Run>>();
onForget(() => rememberedByDictionary.clear());

/** Most runs recur, so each is analysed once and remembered for later batches. */
export class Runs {
  private readonly byText = new Map<string, Run>();
  private readonly fresh = new Map<string, Run>();
  private readonly remembered: LRUCache<string, Run>;

  constructor(private readonly dictionary: string) {
    this.remembered = rememberedByDictionary.get(dictionary) ?? new LRUCache({ max: REMEMBERED_RUNS });
    rememberedByDictionary.set(dictionary, this.remembered);
  }

  /** The runs of a text. They are empty until `analyse` has finished. */
  of(text: string): Run[] {
    return (text.match(/\S+/g) ?? []).map((piece) => {
      let run = this.byText.get(piece);
      if (run) return run;
      run = this.remembered.get(piece);
      if (!run) {
        run = { sequence: '', overlaps: [], terms: [], stopWords: [], length: 0, words: [] };
        // A copy, because a slice would keep its whole page in memory.
        this.fresh.set(Buffer.from(piece).toString(), run);
      }
      this.byText.set(piece, run);
      return run;
    });
  }

  /** Fills in every run, and gives the term of each word as it was written. */
  async analyse(): Promise<Map<string, string>> {
    const tokenized = Array.from(this.fresh, ([text, run]) => ({ text, run, tokens: tokenize(text) }));
    const forms = tokenized.flatMap(({ tokens }) => tokens.flatMap(formsToStem));
    const stem = await stemmerFor(this.dictionary, forms);

    for (const { text, run, tokens } of tokenized) {
      for (const token of tokens) {
        const stemmed = stem(token.form);
        const term = stemmed ?? token.form;
        if (token.kind === 'word') run.sequence += `${term} `;
        else run.overlaps.push(term);

        if (stemmed === null && !isAcronym(text, token)) run.stopWords.push(term);
        else run.terms.push(term);
        if (stemmed !== null && token.kind === 'word') run.length += 1;
        if (stemmed !== null && isStemmable(token.form)) run.words.push([token.form, term]);

        const further = furtherTerms(token, this.dictionary, stem);
        run.overlaps.push(...further);
        run.terms.push(...further);
      }
      const [first, last] = [tokens[0], tokens.at(-1)];
      if (first?.kind === 'word' && first.start === 0) run.opening = first.form;
      if (last?.kind === 'word' && last.end === text.length) run.closing = stem(last.form) ?? undefined;
      if (text.length <= LONGEST_REMEMBERED) this.remembered.set(text, run);
    }
    const words = new Map<string, string>();
    for (const run of this.byText.values()) for (const [form, term] of run.words) words.set(form, term);
    return words;
  }
}
