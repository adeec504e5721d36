import { dedent, endOf, indented, withoutBlankEnds } from './lines';
import { FIELD, readFields } from './lists';
import type { Block, BlockReader, Directive } from './syntax';

const DIRECTIVE = /^([\p{L}\p{N}][\p{L}\p{N}_.:+-]{0,100}?) ?::(?: +|$)/u;
const TARGET = /^_(?:`([^`]{1,500})`|((?:\\.|[^\\]){1,500}?)) ?:(?:\s+|$)/;
const FOOTNOTE = /^\[([#*]|#?[\p{L}\p{N}][\p{L}\p{N}_.:+-]*)\](?: +|$)/u;
const SUBSTITUTION = /^\|([^|]{1,200})\|(?: +|$)/;

/** The options that a directive's lines begin with, and the lines after them. */
export function readOptions(lines: string[]): Pick<Directive, 'options' | 'body'> {
  const head = lines.slice(0, endOf(lines, 0, Boolean));
  const [fields, end] = readFields(head, 0);
  const options = fields.map(
    ({ term, lines: value }) => [term.toLowerCase(), value.join('\n').trim()] as const,
  );
  return { options: new Map(options), body: withoutBlankEnds(lines.slice(end)) };
}

function readDirective(first: string, below: string[]): Directive | undefined {
  const match = DIRECTIVE.exec(first);
  if (!match) return undefined;
  const rest = first.slice(match[0].length);
  const end = endOf(below, 0, (line) => line !== '' && !FIELD.test(line.trimStart()));
  const headEnd = endOf(below, end, Boolean);
  // Options need not be indented as far as the body, nor the body as far as they.
  const lines = [...dedent(below.slice(end, headEnd)), ...below.slice(headEnd)];
  const startsWithOption = end === 0 && FIELD.test(rest);
  return {
    name: (match[1] ?? '').toLowerCase(),
    argument: startsWithOption ? '' : [rest, ...below.slice(0, end)].join('\n').trim(),
    ...readOptions(startsWithOption ? [rest, ...lines] : lines),
  };
}

function readConstruct(first: string, below: string[]): Block {
  const target = first.startsWith('_') && TARGET.exec([first, ...below].join(' '));
  if (target) {
    const name = target[1] ?? target[2]?.replace(/\\(.)/g, '$1');
    const link = target.input.slice(target[0].length).trim();
    return { kind: 'target', ...(target[2] !== '_' && { name }), link };
  }
  const footnote = FOOTNOTE.exec(first);
  if (footnote)
    return { kind: 'footnote', label: footnote[1] ?? '', lines: [first.slice(footnote[0].length), ...below] };
  const [marker = '', name] = SUBSTITUTION.exec(first) ?? [];
  const directive =
    marker === first && name
      ? readDirective(below[0] ?? '', below.slice(1))
      : readDirective(first.slice(marker.length), below);
  if (!directive) return { kind: 'comment' };
  return name ? { kind: 'substitution', name, directive } : { kind: 'directive', directive };
}

/** What starts with two dots: a directive, target, footnote, substitution or comment. */
export const explicitMarkup: BlockReader = (lines, at) => {
  const line = lines[at] ?? '';
  const marker = /^(?:\.\.(?: +|$)|__ +)/.exec(line)?.[0];
  if (!marker) return undefined;
  if (line === '..' && !lines[at + 1]) return { blocks: [{ kind: 'comment' }], end: at + 1 };
  const { body, end } = indented(lines, at + 1);
  const first = line.slice(marker.length);
  return { blocks: [readConstruct(marker.startsWith('_') ? `__: ${first}` : first, body)], end };
};
