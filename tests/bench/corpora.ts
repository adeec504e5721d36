import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

export const CORPORA = { 'aws-small': 'AWS small', 'aws-full': 'AWS full', scifact: 'SciFact' } as const;
/** Also the slug of the public collection that holds it. */
export type Corpus = keyof typeof CORPORA;

export interface Folders {
  /** TECHDOCS_TEST_DATA, which is only read. */
  data: string;
  /** The run's own files. */
  work: string;
}

export function readLines(file: string): string[] {
  return readFileSync(file, 'utf8').split(/\r?\n/).filter(Boolean);
}

/** A page's `sourcePath` is its id in the relevance set; for SciFact, with `.md` added. */
const WRITERS: Record<Corpus, (target: string, folders: Folders) => void> = {
  'aws-full'(target, { data }) {
    const archive = path.join(data, 'aws-docs.tar.xz');
    execFileSync('tar', ['-xJf', archive, '-C', target, '--strip-components=2', 'aws-docs/docs']);
  },
  'aws-small'(target, folders) {
    const full = corpusFolder('aws-full', folders);
    for (const guide of readLines(path.join(folders.data, 'relevance/aws-docs/guides.txt'))) {
      cpSync(path.join(full, guide), path.join(target, guide), { recursive: true });
    }
  },
  scifact(target, { data }) {
    for (const line of readLines(path.join(data, 'relevance/scifact/corpus.jsonl'))) {
      const { _id: id, title, text } = JSON.parse(line) as Record<'_id' | 'title' | 'text', string>;
      writeFileSync(path.join(target, `${id}.md`), `---\ntitle: ${JSON.stringify(title)}\n---\n\n${text}\n`);
    }
  },
};

/** The corpus as a folder of Markdown, written on first use. */
export function corpusFolder(corpus: Corpus, folders: Folders): string {
  const folder = path.join(folders.work, 'corpora', corpus);
  if (existsSync(folder)) return folder;
  const partial = `${folder}.partial`;
  rmSync(partial, { recursive: true, force: true });
  mkdirSync(partial, { recursive: true });
  WRITERS[corpus](partial, folders);
  renameSync(partial, folder);
  return folder;
}
