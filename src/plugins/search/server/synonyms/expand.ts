import { LRUCache } from 'lru-cache';
import { db, sql, untouched } from '../../../../platform/db';
import type { Corpus } from '../keyword/bm25';
import type { Query } from '../keyword/parse-query';
import { stemmersFor, type Stemmers, type Stems } from '../keyword/stems';
import { SAME_WORD, type Variant } from '../keyword/variants/variant';
import { tokenize } from '../text/tokens';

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
const thesauri = new LRUCache<string, Thesaurus>({ max: 100 });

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

/** The database is asked every time, so that a change holds at once in every process. */
async function thesaurusOf(tenantId: string, corpus: Corpus): Promise<Thesaurus | undefined> {
  const keyOf = (revision: string): string => [revision, ...corpus.dictionaries].join();
  const ofTenant = sql`FROM search_synonyms WHERE tenant_id = ${tenantId}`;
  const [revision] = await db.column<string>(sql`SELECT revision ${ofTenant}`, {
    prepared: true,
    overtakes: untouched('search_synonyms'),
  });
  if (revision === undefined || thesauri.has(keyOf(revision))) return thesauri.get(keyOf(revision ?? ''));
  const list = await db.one<{ revision: string; groups: string[][] }>(
    sql`SELECT revision, groups ${ofTenant}`,
  );
  if (!list) return undefined;
  const thesaurus = await compile(list.groups, corpus);
  thesauri.set(keyOf(list.revision), thesaurus);
  return thesaurus;
}

/** The tenant's synonyms of each word, and each row of words, that the query has outside quotation marks. */
export async function synonymsIn(
  tenantId: string,
  { typed, words }: Query,
  corpus: Corpus,
  stemmers: Stemmers,
): Promise<Variant[]> {
  const thesaurus = await thesaurusOf(tenantId, corpus);
  if (!thesaurus) return [];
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
