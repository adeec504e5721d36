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
}

/** Most runs recur, so a batch of pages analyses each only once. */
export class Runs {
  private readonly byText = new Map<string, Run>();

  /** The runs of a text. They are empty until `analyse` has finished. */
  of(text: string): Run[] {
    return (text.match(/\S+/g) ?? []).map((piece) => {
      let run = this.byText.get(piece);
      if (!run) {
        run = { sequence: '', overlaps: [], terms: [], stopWords: [], length: 0 };
        this.byText.set(piece, run);
      }
      return run;
    });
  }

  /** Fills in every run, and gives the term of each word as it was written. */
  async analyse(dictionary: string): Promise<Map<string, string>> {
    const tokenized = Array.from(this.byText, ([text, run]) => ({ text, run, tokens: tokenize(text) }));
    const forms = tokenized.flatMap(({ tokens }) => tokens.map((token) => token.form));
    const stem = await stemmerFor(dictionary, forms);

    const words = new Map<string, string>();
    for (const { text, run, tokens } of tokenized) {
      for (const token of tokens) {
        const stemmed = stem(token.form);
        const term = stemmed ?? token.form;
        if (token.kind === 'word') run.sequence += `${term} `;
        else run.overlaps.push(term);

        if (stemmed === null && !isAcronym(text, token)) run.stopWords.push(term);
        else run.terms.push(term);
        if (stemmed !== null && token.kind === 'word') run.length += 1;
        if (stemmed !== null && isStemmable(token.form)) words.set(token.form, term);
      }
    }
    return words;
  }
}
