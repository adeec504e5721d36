import path from 'node:path';
import { type Folders, readLines } from './corpora';

export interface Question {
  text: string;
  /** The `sourcePath` of each page that is labelled as an answer. */
  relevant: Set<string>;
  /** In the labellers' words, where the set has them. */
  answer?: string;
}

/** The judged queries of a set in BEIR's layout. */
export function relevanceSet({ data }: Folders, name: string): Question[] {
  const folder = path.join(data, 'relevance', name);
  const judgements = readLines(path.join(folder, 'qrels.tsv'))
    .map((line) => line.split('\t'))
    .filter(([, , score]) => Number(score) > 0);
  return readLines(path.join(folder, 'queries.jsonl')).map((line) => {
    const {
      _id: id,
      text,
      metadata,
    } = JSON.parse(line) as { _id: string; text: string; metadata?: { answer?: string } };
    const pages = judgements.filter(([query]) => query === id).map(([, page = '']) => page);
    return {
      text,
      answer: metadata?.answer,
      relevant: new Set(pages.map((page) => (name === 'aws-docs' ? page : `${page}.md`))),
    };
  });
}

/** nDCG@10 for labels that are all 0 or 1, as every set's are. */
export function ndcg(ranked: (string | null)[], relevant: Set<string>): number {
  const gain = (hits: boolean[]): number =>
    hits.slice(0, 10).reduce((sum, hit, place) => sum + Number(hit) / Math.log2(place + 2), 0);
  return (
    gain(ranked.map((page) => page !== null && relevant.has(page))) / gain([...relevant].map(() => true))
  );
}

/** Whether a text has three quarters of the labelled answer's words. */
export function holdsAnswer(text: string, { answer = '' }: Question): boolean {
  const wordsOf = (some: string): string[] =>
    some
      .replace(/\[\d+\]|\\|(?<=\d),/g, '')
      .toLowerCase()
      .match(/\d+(?:\.\d+)?|[a-z]+/g) ?? [];
  const [held, wanted] = [new Set(wordsOf(text)), wordsOf(answer)];
  return wanted.filter((word) => held.has(word)).length >= 0.75 * wanted.length;
}
