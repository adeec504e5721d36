import type { Actor } from '../../../../contracts/roles';
import { indexOf } from '../memory/indexes';
import { detectLanguage } from '../text/detect-language';
import { dictionaryFor, languageCode } from '../text/dictionaries';
import { stemmerFor } from '../text/stemmer';
import { isUnspaced, tokenize, type Token } from '../text/tokens';
import type { DistinctiveTerm } from '../types';
import { rarity } from './bm25';
import { documentsWith } from './statistics';

const CHARACTERS_READ = 100_000;
const TERMS_WEIGHED = 300;
const TITLE_REPEATS = 3;
const NAME = /^\p{L}[\p{L}\p{M}\p{N}+#]{1,30}$/u;

function isCandidate({ kind, form }: Token): boolean {
  return isUnspaced(form) ? kind === 'pair' : kind === 'word' && NAME.test(form);
}

function mostFrequent(spellings: string[]): string {
  const counts = new Map<string, number>();
  for (const spelling of spellings) counts.set(spelling, (counts.get(spelling) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? '';
}

/** For plain text, most distinctive first. */
export async function distinctiveTerms(
  { tenantId }: Actor,
  page: { title: string; text: string; language: string },
  limit: number,
): Promise<DistinctiveTerm[]> {
  const text = `${page.title}\n`.repeat(TITLE_REPEATS) + page.text.slice(0, CHARACTERS_READ);
  const tokens = tokenize(text).filter(isCandidate);
  const forms = tokens.map((token) => token.form);
  const language = languageCode(page.language) === 'en' ? detectLanguage(page.text) : page.language;
  const stem = await stemmerFor(await dictionaryFor(language), forms);

  const uses = new Map<string, string[]>();
  for (const { form, start, end } of tokens) {
    const term = stem(form);
    if (term === null) continue;
    const spellings = uses.get(term) ?? [];
    spellings.push(text.slice(start, end).toLowerCase());
    uses.set(term, spellings);
  }
  const used = [...uses].sort((a, b) => b[1].length - a[1].length).slice(0, TERMS_WEIGHED);
  const index = await indexOf(tenantId);
  const { corpus } = index.catalogue;
  return used
    .map(([term, spellings]) => ({
      word: mostFrequent(spellings),
      score: Math.sqrt(spellings.length) * rarity(documentsWith(index, corpus, term), corpus),
    }))
    .sort((a, b) => b.score - a.score)
    .slice(0, limit);
}
