import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { corpusFolder, documentsOf, type Folders } from './corpora';
import { spread } from './measure';
import { type Question, relevanceSet } from './relevance';

/** `source` is the page that the text was taken from, which does not count. */
export type LongQuestion = Question & { source?: string };

const WORDS = { least: 70, most: 250 };
const LINK = /\[([^\]]*)\]\(([^)#]*)[^)]*\)/g;

/** Paragraphs of the AWS guides that link to other pages, which are taken for the answers. The links' words are cut out. */
export function linkingParagraphs(folders: Folders, count: number): LongQuestion[] {
  const root = corpusFolder('aws-small', folders);
  const pages = new Set(
    readdirSync(root, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.md'))
      .sort(),
  );
  const questions = [...pages].flatMap((source) =>
    readFileSync(path.join(root, source), 'utf8')
      .split('\n')
      .flatMap((line) => {
        const targets = Array.from(line.matchAll(LINK), ([, , to = '']) =>
          path.join(path.dirname(source), to),
        );
        const relevant = new Set(targets.filter((target) => target !== source && pages.has(target)));
        const text = line.replace(LINK, '').replace(/\\(.)/g, '$1');
        const words = text.split(/\s+/).length;
        const fits = /^[A-Z]/.test(line) && words >= WORDS.least && words <= WORDS.most;
        return fits && relevant.size > 0 ? { text, relevant, source } : [];
      }),
  );
  return spread(questions, count);
}

/** Each English XQuAD paragraph, with the others of its article for the answers. */
export function siblingParagraphs(folders: Folders): LongQuestion[] {
  const paragraphs = documentsOf(folders, 'xquad/en').map(({ _id: id, text }) => ({
    text,
    source: `${id}.md`,
    article: id.split('-')[0],
  }));
  return paragraphs.map(({ text, source, article }) => {
    const siblings = paragraphs.filter((other) => other.article === article && other.source !== source);
    return { text, source, relevant: new Set(siblings.map((other) => other.source)) };
  });
}

/** SciFact's abstracts that bear on the same claim as another, which is taken for the answer. */
export function coCitedAbstracts(folders: Folders): LongQuestion[] {
  const claims = relevanceSet(folders, 'scifact');
  return documentsOf(folders, 'scifact').flatMap(({ _id: id, text }) => {
    const source = `${id}.md`;
    const relevant = new Set(
      claims.flatMap((claim) => (claim.relevant.has(source) ? [...claim.relevant] : [])),
    );
    relevant.delete(source);
    return relevant.size > 0 ? { text: text.slice(0, 5000), source, relevant } : [];
  });
}
