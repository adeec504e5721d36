import { LIMITS } from '../../../../contracts/limits';
import { isCommonWord } from '../text/key-words';
import { sentencesOf } from '../text/sentences';
import { shorten } from '../text/shorten';
import type { Block } from './blocks';

const MOST_WORDS = 10;
const MOST_CHARACTERS = 80;
const PREAMBLE =
  /^(?:(?:in )?this \w+,? (?:you(?: will|'ll)? |we(?: will|'ll)? |will )?(?:explain|describe|show|cover|learn|discuss|walk)s? (?:you )?(?:through |about )?(?:the )?|(?:you can|to|learn|here is|then|next,?|first,?|finally,?) )/i;
const CLAUSE_END = /[,;:.!?](?:\s|$)|[，；：。！？]| \(| (?:so that|because|which|when|if|unless) /;

/** The opening clause of a text, as a heading. */
export function headingFor(text: string): string {
  const sentence = (sentencesOf(text)[0]?.text ?? '').replace(/\s+/g, ' ').replace(PREAMBLE, '');
  const clause = sentence.split(CLAUSE_END).find((part) => part.includes(' ') || part.length > 8) ?? sentence;
  const words = clause.trim().split(' ').slice(0, MOST_WORDS);
  while (words.length > 1 && isCommonWord(words.at(-1)?.toLowerCase() ?? '')) words.pop();
  const heading = shorten(words.join(' ').replace(/[.:。]$/, ''), MOST_CHARACTERS);
  return heading.replace(/^\p{Ll}+(?= |$)/u, (word) => word.charAt(0).toUpperCase() + word.slice(1));
}

/** The heading that opens the page and stands above all its others, if there is one. */
export function titleHeading(blocks: Block[]): Block | undefined {
  const [first, ...others] = blocks.filter((block) => block.kind === 'heading');
  if (!first || others.some(({ level }) => level <= first.level)) return undefined;
  return first.level === 1 || blocks[0] === first ? first : undefined;
}

export function titleOf(blocks: Block[], summary: string): string {
  const heading =
    titleHeading(blocks) ?? blocks.find((block) => block.kind === 'heading' && block.level === 1);
  if (heading?.text) return shorten(heading.text, LIMITS.titleLength);
  return headingFor(
    summary || (blocks.find(({ kind }) => kind === 'heading' || kind === 'cell')?.text ?? ''),
  );
}
