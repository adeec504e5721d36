import type { OutlineEntry } from '../../../../contracts/assist';
import { LIMITS } from '../../../../contracts/limits';
import { keyWords } from '../text/key-words';
import { shorten } from '../text/shorten';
import type { Block } from './blocks';
import { headingFor, titleHeading } from './title';

const MOST_SECTIONS = 8;
const CONSIDERED = 400;
/** Paragraphs that share less than this of their words are about different things. */
const SAME_SUBJECT = 0.3;

/** The page's headings from level two down, with no level skipped. */
function mended(headings: Extract<Block, { kind: 'heading' }>[]): OutlineEntry[] {
  let above: number[] = [];
  return headings.map(({ level, text }) => {
    above = [...above.filter((other) => other < level), level];
    return { level: Math.min(above.length + 1, 6), text: shorten(text, LIMITS.titleLength) };
  });
}

function cohesion(a: Set<string>, b: Set<string>): number {
  return [...a].filter((word) => b.has(word)).length / Math.sqrt(a.size * b.size || 1);
}

/** A heading for each place where the words change most from one paragraph to the next. */
function proposed(blocks: Block[]): OutlineEntry[] {
  const paragraphs = blocks
    .filter((block) => block.kind === 'paragraph' && !block.nested && block.text.trim() !== '')
    .slice(0, CONSIDERED)
    .map(({ text }) => ({ text, words: keyWords(text) }));
  return paragraphs
    .map(({ text, words }, place) => {
      const before = paragraphs[place - 1];
      return { text, place, tie: before ? cohesion(before.words, words) : -1 };
    })
    .filter(({ tie }) => tie < SAME_SUBJECT)
    .sort((a, b) => a.tie - b.tie || b.text.length - a.text.length)
    .slice(0, MOST_SECTIONS)
    .sort((a, b) => a.place - b.place)
    .map(({ text }) => ({ level: 2, text: headingFor(text) }));
}

export function outlineOf(blocks: Block[]): OutlineEntry[] {
  const title = titleHeading(blocks);
  const headings = blocks
    .filter((block) => block.kind === 'heading')
    .filter((one) => one !== title && one.text);
  return headings.length > 0 ? mended(headings.slice(0, LIMITS.assistEntries)) : proposed(blocks);
}
