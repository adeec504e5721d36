import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

export const CORPORA = {
  'aws-small': 'AWS small',
  'aws-full': 'AWS full',
  scifact: 'SciFact',
  'xquad-en': 'English',
  'xquad-de': 'German',
  'xquad-ru': 'Russian',
  'xquad-zh': 'Chinese',
} as const;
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

/** The documents of a set in BEIR's layout. */
export function documentsOf({ data }: Folders, set: string): Record<'_id' | 'title' | 'text', string>[] {
  const lines = readLines(path.join(data, 'relevance', set, 'corpus.jsonl'));
  return lines.map((line) => JSON.parse(line) as Record<'_id' | 'title' | 'text', string>);
}

/** No page states its language. */
function beirWriter(set: string): (target: string, folders: Folders) => void {
  return (target, folders) => {
    for (const { _id: id, title, text } of documentsOf(folders, set)) {
      const frontMatter = title ? `---\ntitle: ${JSON.stringify(title)}\n---\n\n` : '';
      writeFileSync(path.join(target, `${id}.md`), `${frontMatter}${text}\n`);
    }
  };
}

/** A page's `sourcePath` is its id in the relevance set; but for AWS, with `.md` added. */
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
  scifact: beirWriter('scifact'),
  'xquad-en': beirWriter('xquad/en'),
  'xquad-de': beirWriter('xquad/de'),
  'xquad-ru': beirWriter('xquad/ru'),
  'xquad-zh': beirWriter('xquad/zh'),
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
