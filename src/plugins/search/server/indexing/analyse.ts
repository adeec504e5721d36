import { particleTerm } from '../text/particles';
import { blocksOf, type Block, type PageText } from './blocks';
import { Runs, type Run } from './runs';

export interface AnalysedBlock extends Block {
  /** Its words' terms in order, then its other terms, each between spaces. */
  terms: string;
}

/** What BM25 scores: a page, or a part of a very long one. */
export interface Analysed {
  /** Each term's frequency, with title and tags weighted. */
  counts: Map<string, number>;
  length: number;
  /** The terms of the title and tags, in the form of a block's. */
  titleTerms: string;
  blocks: AnalysedBlock[];
}

/** A word in the title or a tag counts as this many in the text. */
const LABEL_WEIGHT = 2;

/** Far below the 1 MB that a tsvector holds, and it bounds the cost of scoring one row. */
const PART_BYTES = 100_000;

/** Between two fields, so that no phrase runs from one into the next. */
export const GAP = '| ';

interface SplitPage {
  labels: Run[][];
  blocks: (Block & { fields: Run[][] })[];
}

export interface Analysis {
  /** For each page, its parts. */
  pages: Analysed[][];
  /** The term of each word as it was written. */
  words: Map<string, string>;
}

export async function analyse(pages: PageText[], dictionary: string): Promise<Analysis> {
  const runs = new Runs(dictionary);
  const split = pages.map((page) => splitPage(page, runs));
  const words = await runs.analyse();
  return { pages: split.map(countParts), words };
}

function splitPage(page: PageText, runs: Runs): SplitPage {
  return {
    labels: [page.title, ...page.tags].map((label) => runs.of(label)),
    blocks: blocksOf(page).map((block) => ({
      ...block,
      fields: (block.heading ? [block.heading, block.text] : [block.text]).map((field) => runs.of(field)),
    })),
  };
}

function countParts({ labels, blocks }: SplitPage): Analysed[] {
  const parts: Analysed[] = [];
  let bytes = 0;
  for (const { fields, ...block } of blocks) {
    let part = parts.at(-1);
    if (!part || bytes > PART_BYTES) {
      part = startPart(labels);
      parts.push(part);
      bytes = 0;
    }
    for (const field of fields) {
      for (const run of field) {
        part.length += run.length;
        count(part, run.terms, 1);
      }
      count(part, particleTerms(field), 1);
    }
    const terms = termLine(fields);
    part.blocks.push({ ...block, terms });
    bytes += Buffer.byteLength(terms);
  }
  return parts;
}

function startPart(labels: Run[][]): Analysed {
  const part: Analysed = { counts: new Map(), length: 0, titleTerms: termLine(labels), blocks: [] };
  for (const run of labels.flat()) {
    part.length += run.length * LABEL_WEIGHT;
    count(part, [...run.terms, ...run.stopWords], LABEL_WEIGHT);
  }
  count(part, labels.flatMap(particleTerms), LABEL_WEIGHT);
  return part;
}

function particleTerms(runs: Run[]): string[] {
  const terms: string[] = [];
  runs.forEach(({ opening }, place) => {
    const verb = runs[place - 1]?.closing;
    const term = verb && opening && particleTerm(verb, opening);
    if (term) terms.push(term);
  });
  return terms;
}

function count({ counts }: Analysed, terms: string[], weight: number): void {
  for (const term of terms) counts.set(term, (counts.get(term) ?? 0) + weight);
}

function termLine(fields: Run[][]): string {
  let line = ' ';
  const overlaps = new Set<string>();
  for (const field of fields) {
    for (const run of field) {
      line += run.sequence;
      for (const term of run.overlaps) overlaps.add(term);
    }
    for (const term of particleTerms(field)) overlaps.add(term);
    line += GAP;
  }
  for (const term of overlaps) line += `${term} ${GAP}`;
  return line;
}
