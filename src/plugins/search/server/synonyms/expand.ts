import { remembered } from '../../../content/server';
import type { Corpus } from '../keyword/bm25';
import type { Query } from '../keyword/parse-query';
import { stemmersFor, type Stemmers, type Stems } from '../keyword/stems';
import { SAME_WORD, type Variant } from '../keyword/variants/variant';
import { tokenize } from '../text/tokens';
import { readSynonyms } from './list';

interface Entry {
  word: string;
  /** In each dictionary, the terms of its words with spaces between. */
  stems: Stems;
}

/** By dictionary and terms, the other entries of every group that has these. */
interface Thesaurus {
  others: Map<string, Entry[]>;
  longest: number;
}

const MOST_VARIANTS = 40;

function formsOf(entry: string): string[] {
  return tokenize(entry).flatMap(({ kind, form }) => (kind === 'word' ? form : []));
}

function stemRow(forms: string[], stemmers: Stemmers): Stems {
  return [...stemmers].map(([dictionary, stem]) => [
    dictionary,
    forms.map((form) => stem(form) ?? form).join(' '),
  ]);
}

async function compile(groups: string[][], corpus: Corpus): Promise<Thesaurus> {
  const stemmers = await stemmersFor(corpus, groups.flat().flatMap(formsOf));
  const thesaurus: Thesaurus = { others: new Map(), longest: 0 };
  for (const group of groups) {
    const entries = group.map((word) => ({ word, stems: stemRow(formsOf(word), stemmers) }));
    for (const entry of entries) {
      thesaurus.longest = Math.max(thesaurus.longest, formsOf(entry.word).length);
      for (const key of entry.stems.map(String)) {
        const others = thesaurus.others.get(key) ?? [];
        others.push(...entries.filter((other) => other !== entry));
        thesaurus.others.set(key, others);
      }
    }
  }
  return thesaurus;
}

function thesaurusOf(tenantId: string, corpus: Corpus): Promise<Thesaurus> {
  return remembered(tenantId, `synonyms ${corpus.dictionaries.join()}`, async () =>
    compile((await readSynonyms({ tenantId })).groups, corpus),
  );
}

/** The tenant's synonyms of each word, and each row of words, that the query has outside quotation marks. */
export async function synonymsIn(
  tenantId: string,
  { typed, words }: Query,
  corpus: Corpus,
  stemmers: Stemmers,
): Promise<Variant[]> {
  const thesaurus = await thesaurusOf(tenantId, corpus);
  if (thesaurus.longest === 0) return [];
  const quoted = new Set(words.filter(({ isQuoted }) => isQuoted).map(({ start }) => start));
  const variants: Variant[] = [];
  typed.forEach(({ start }, first) => {
    const forms: string[] = [];
    for (const token of typed.slice(first, first + thesaurus.longest)) {
      if (quoted.has(token.start)) return;
      forms.push(token.form);
      const others = stemRow(forms, stemmers).flatMap((stem) => thesaurus.others.get(String(stem)) ?? []);
      for (const entry of new Set(others))
        variants.push({ ...entry, start, end: token.end, share: SAME_WORD });
    }
  });
  return variants.slice(0, MOST_VARIANTS);
}
