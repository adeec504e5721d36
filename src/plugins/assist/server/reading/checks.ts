import type { QualityFinding, Readability } from '../../../../contracts/assist';
import { findSecrets } from '../../../models/server';
import { sentencesOf, wordsOf } from '../text/sentences';
import { shorten } from '../text/shorten';
import { breaksIn, type Block, type Structure } from './blocks';

const LONGEST_SENTENCE = 35;
/** Flesch's own scale calls anything lower "very difficult". */
const LOWEST_EASE = 30;
const FEWEST_WORDS_TO_SCORE = 60;
const QUOTED = 60;
const LEFTOVER = /\b(?:TODO|FIXME|TBD|[Ll]orem ipsum)\b|\b(?:[Tt]odo|[Ff]ixme)(?=:)/g;

function finding(
  line: number,
  rule: QualityFinding['rule'],
  message: string,
  suggestion: string,
): QualityFinding {
  return { line, rule, message, suggestion };
}

/** Gives the line of each place in `text`. The places must be asked for in rising order. */
function lineCounter(text: string, firstLine: number): (index: number) => number {
  let line = firstLine;
  let counted = 0;
  return (index) => {
    line += breaksIn(text.slice(counted, index));
    counted = index;
    return line;
  };
}

function longSentences({ kind, text, line }: Block): QualityFinding[] {
  if (kind !== 'paragraph') return [];
  const lineOf = lineCounter(text, line);
  return sentencesOf(text).flatMap((sentence) => {
    const { length } = wordsOf(sentence.text);
    if (length <= LONGEST_SENTENCE) return [];
    const advice = `Split it into sentences of ${LONGEST_SENTENCE} words at most.`;
    return finding(lineOf(sentence.start), 'long-sentence', `This sentence has ${length} words.`, advice);
  });
}

function headingFaults(blocks: Block[]): QualityFinding[] {
  const shown = blocks.filter(({ kind, text }) => kind !== 'html' || !/^\s*<!--[^]*-->\s*$/.test(text));
  const findings: QualityFinding[] = [];
  // The page's title stands above it as level one.
  let above = 1;
  for (const [index, block] of shown.entries()) {
    if (block.kind !== 'heading') continue;
    const { line, level } = block;
    if (level > above + 1) {
      const message = `A level ${level} heading follows level ${above}.`;
      findings.push(finding(line, 'heading-skip', message, `Begin it with ${'#'.repeat(above + 1)}.`));
    }
    const next = shown[index + 1];
    if (!next || (next.kind === 'heading' && next.level <= level)) {
      const message = `The section "${shorten(block.text, QUOTED)}" is empty.`;
      findings.push(finding(line, 'empty-section', message, 'Write it, or remove its heading.'));
    }
    above = level;
  }
  return findings;
}

function unnamedCode(block: Block): QualityFinding[] {
  if (block.kind !== 'fence' || block.info !== '') return [];
  const advice = 'Name it after the opening fence, as in ```bash; use ```text for plain output.';
  return [finding(block.line, 'code-language', 'This code block names no language.', advice)];
}

function missingAlts({ references }: Structure): QualityFinding[] {
  const advice = 'Say in a few words what it shows, for those who cannot see it.';
  return references
    .filter(({ lacksAlt }) => lacksAlt)
    .map(({ line }) => finding(line, 'missing-alt', 'This image has no alt text.', advice));
}

function leftovers({ line, text }: Structure['remarks'][number]): QualityFinding[] {
  const lineOf = lineCounter(text, line);
  return [...text.matchAll(LEFTOVER)].map(({ 0: mark, index }) =>
    finding(lineOf(index), 'todo', `"${mark}" was left in the text.`, 'Finish the text, or remove the note.'),
  );
}

/** The finding never repeats the secret, since findings are stored. */
function secrets(file: string): QualityFinding[] {
  const lineOf = lineCounter(file, 1);
  const advice = 'Put a placeholder in its place. If it is real, revoke it: saved versions keep their text.';
  return findSecrets(file).map(({ kind, start }) =>
    finding(lineOf(start), 'secret', `This looks like a real ${kind}.`, advice),
  );
}

function hardToRead({ score, words }: Readability, blocks: Block[]): QualityFinding[] {
  if (score === null || score >= LOWEST_EASE || words < FEWEST_WORDS_TO_SCORE) return [];
  const line = blocks.find(({ kind }) => kind === 'paragraph')?.line ?? 1;
  const message = `The page is hard to read: its reading ease is ${score} of 100.`;
  return [finding(line, 'readability', message, 'Use shorter sentences and plainer words.')];
}

/** The faults that a page shows by itself. `file` is the whole text, with any front matter. */
export function checkPage(file: string, structure: Structure, readability: Readability): QualityFinding[] {
  const { blocks, remarks } = structure;
  return [
    ...hardToRead(readability, blocks),
    ...blocks.flatMap(longSentences),
    ...headingFaults(blocks),
    ...blocks.flatMap(unnamedCode),
    ...missingAlts(structure),
    ...remarks.flatMap(leftovers),
    ...secrets(file),
  ];
}
