import path from 'node:path';
import { type Folders, readLines } from './corpora';

export interface Question {
  text: string;
  /** The `sourcePath` of each page that is labelled as an answer. */
  relevant: Set<string>;
}

/** The judged queries of a set in BEIR's layout. */
export function relevanceSet({ data }: Folders, name: 'aws-docs' | 'scifact'): Question[] {
  const folder = path.join(data, 'relevance', name);
  const judgements = readLines(path.join(folder, 'qrels.tsv'))
    .map((line) => line.split('\t'))
    .filter(([, , score]) => Number(score) > 0);
  return readLines(path.join(folder, 'queries.jsonl')).map((line) => {
    const { _id: id, text } = JSON.parse(line) as Record<'_id' | 'text', string>;
    const pages = judgements.filter(([query]) => query === id).map(([, page = '']) => page);
    return { text, relevant: new Set(pages.map((page) => (name === 'scifact' ? `${page}.md` : page))) };
  });
}

/** nDCG@10 for labels that are all 0 or 1, as both sets' are. */
export function ndcg(ranked: (string | null)[], relevant: Set<string>): number {
  const gain = (hits: boolean[]): number =>
    hits.slice(0, 10).reduce((sum, hit, place) => sum + Number(hit) / Math.log2(place + 2), 0);
  return (
    gain(ranked.map((page) => page !== null && relevant.has(page))) / gain([...relevant].map(() => true))
  );
}
