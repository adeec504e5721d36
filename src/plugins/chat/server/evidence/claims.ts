import MarkdownIt from 'markdown-it';
import { sentencesOf } from '../../../assist/server';
import type { Inline } from '../excerpts/inline';

/** A sentence or a listing of a model's reply, without its images, links and HTML. */
export interface Claim extends Inline {
  kind: 'sentence' | 'listing';
  /** The numbers of the sources that the model named for it. */
  cited: number[];
  opensLine: boolean;
}

const parser = new MarkdownIt({ html: true });

const LINE_MARKS = /^(?:\s|>|#{1,6} |[-*+•] |\d{1,3}[.)] )*/;
const FENCE = /^(```+|~~~+)[^`\n]*\n/;
const CODE_SPAN = /`[^`]+(?:`|$)/g;
/** In code, `[0]` is no citation. */
const CODE_OR_MARKER = /(`[^`]+`)|\s?[[【]\^?(?:source )?(\d{1,4}(?:, ?\d{1,4})*)[\]】](?:\([^)]*\))?/gi;
/** As in an address or an image. */
const INNER_MARK = /[?!](?=[\w[=])/g;
/** The sources are sent as JSON, and a small model copies its escapes. */
const ESCAPED_BREAK = '\\n';
const OPEN_MARKER = /[[【][^\]】]{0,20}$/;

function sentenceOf(raw: string, opensLine: boolean): Claim {
  const claim: Claim = { kind: 'sentence', text: '', code: [], cited: [], opensLine };
  const bare = raw.replace(CODE_OR_MARKER, (_match, code: string | undefined, list: string | undefined) => {
    claim.cited.push(...(list?.split(',').map(Number) ?? []));
    return code ?? '';
  });
  for (const { type, content } of parser.parseInline(bare.replaceAll(ESCAPED_BREAK, ' ').trim(), {})[0]
    ?.children ?? []) {
    if (type === 'code_inline') claim.code.push([claim.text.length, claim.text.length + content.length]);
    if (type === 'code_inline' || type === 'text' || type === 'text_special') claim.text += content;
  }
  return { ...claim, text: claim.text.trimEnd() };
}

/** Where a line's second sentence begins. A citation after a full stop still belongs to the first. */
function secondSentence(line: string): number | undefined {
  const blank = (text: string): string => ' '.repeat(text.length);
  const masked = line
    .replace(CODE_OR_MARKER, (match, code: string | undefined) => code ?? blank(match))
    .replace(OPEN_MARKER, blank)
    .replace(CODE_SPAN, (code) => 'X'.repeat(code.length))
    .replace(INNER_MARK, 'x');
  return sentencesOf(masked)[1]?.start;
}

/**
 * The first claim of what is left of a reply, and how many characters it takes. While the reply goes
 * on, there is none until something after it shows that it is complete.
 */
export function nextClaim(rest: string, isEnded: boolean): { claim: Claim; length: number } | null {
  const [marks = ''] = LINE_MARKS.exec(rest) ?? [];
  const body = rest.slice(marks.length);
  if (body === '') return null;

  const [opening, fence] = FENCE.exec(body) ?? [];
  if (opening && fence) {
    const inside = body.slice(opening.length);
    const closing = new RegExp(`^\\s*${fence}.*${isEnded ? '' : '(?=\\n)'}`, 'm').exec(inside);
    if (!closing && !isEnded) return null;
    const claim: Claim = {
      kind: 'listing',
      text: inside.slice(0, closing?.index),
      code: [],
      cited: [],
      opensLine: true,
    };
    return {
      claim,
      length: closing ? rest.length - inside.length + closing.index + closing[0].length : rest.length,
    };
  }

  const [line = ''] = body.split('\n', 1);
  const end = secondSentence(line) ?? (line !== body || isEnded ? line.length : undefined);
  if (end === undefined) return null;
  return { claim: sentenceOf(line.slice(0, end), marks.includes('\n')), length: marks.length + end };
}
