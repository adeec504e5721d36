import type { Inline } from './syntax';

/** Takes the place of a backslash that escapes, so that no pattern has to count backslashes. */
const ESCAPE = '\0';
const BEFORE = String.raw`(?<=^|[\s"'(<[{:/-]|(?![!-~])\p{P})`;
const AFTER = String.raw`(?=$|[\s${ESCAPE}"')>\]}:/.,;!?-]|(?![!-~])\p{P})`;
/** Scripts with no spaces between words. docutils wants an escaped space beside a mark there, which authors often forget. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]`;
const NAME = String.raw`[\p{L}\p{N}]{1,80}(?:[-._+:][\p{L}\p{N}]{1,80}){0,12}`;
const START = new RegExp(
  `(?:${BEFORE}|(?<=${UNSPACED})(?=[:\x60]|\\*\\*))(?:${[
    String.raw`(?<open>\*\*|\*(?!\*)|\x60\x60|_\x60|\|(?!\|)|(?::(?<role>${NAME}):)?\x60(?!\x60))(?=\S)`,
    String.raw`\[(?<note>[#*]|#?${NAME})\]_${AFTER}`,
    String.raw`(?<address>(?:(?:https?|ftp):\/\/|mailto:)[!#-;=?-[\]_a-z~${ESCAPE}]*[\w/=#)])`,
    String.raw`(?<name>${NAME})(?<marks>__?)${AFTER}`,
    String.raw`(?<mail>[\w.+-]{1,64}@[a-z\d-]{1,63}(?:\.[a-z\d-]{1,63}){1,8})${AFTER}`,
  ].join('|')})`,
  'gu',
);
const ending = (mark: string, before = `\\s${ESCAPE}`): RegExp =>
  new RegExp(`(?<![${before}])${mark}(?:${AFTER}|(?=${UNSPACED})|(?<=\x60_)(?=\\())`, 'gu');
const ENDS: Record<string, RegExp> = {
  '**': ending('\\*\\*'),
  '*': ending('\\*'),
  '``': ending('``', '\\s'),
  '_`': ending('`'),
  '|': ending('\\|(_{0,2})'),
  '`': ending(`\`(__?|:${NAME}:)?`),
};
const PLAIN_KINDS = { '**': 'strong', '*': 'emphasis', '_`': 'target' } as const;
const QUOTES = ['""', "''", '()', '<>', '[]', '{}', '“”', '‘’', '«»', '（）', '「」'];

function unescaped(text: string): string {
  return text.replaceAll(`${ESCAPE} `, '').replaceAll(`${ESCAPE}\n`, '').replaceAll(ESCAPE, '');
}

/** The parts of `Title <target>`. Without the brackets, it is all target. */
export function splitTitle(text: string): { title?: string; target: string } {
  const start = text.endsWith('>') ? text.lastIndexOf('<') : -1;
  if (start < 0) return { target: text };
  return { title: text.slice(0, start).trim() || undefined, target: text.slice(start + 1, -1) };
}

function phrase(inner: string, isAnonymous: boolean): Inline {
  const { title, target } = splitTitle(inner);
  const isEmbedded = target !== inner && /^\s?$/.test(inner.charAt(inner.length - target.length - 3));
  // An escaped underscore at its end tells an address from the name of another target.
  const link = isEmbedded
    ? unescaped(target.replace(`${ESCAPE}_`, (mark) => (target.endsWith(mark) ? '%5F' : mark)))
    : undefined;
  return {
    kind: 'reference',
    text: unescaped(isEmbedded ? (title ?? target) : inner),
    link,
    isAnonymous,
    isPhrase: true,
  };
}

function enclosed(open: string, inner: string, role?: string, suffix = ''): Inline {
  const [text, written] = [unescaped(inner), inner.replaceAll(ESCAPE, '\\')];
  if (open === '``') return { kind: 'literal', text: written };
  if (open === '|')
    return {
      kind: 'substitution',
      text,
      ...(suffix && { reference: suffix === '_' ? 'named' : 'anonymous' }),
    };
  if (open !== '`') return { kind: PLAIN_KINDS[open as keyof typeof PLAIN_KINDS], text };
  if (suffix.startsWith('_') && !role) return phrase(inner, suffix === '__');
  return { kind: 'role', name: role ?? (suffix.slice(1, -1) || undefined), text, written };
}

function bare({ note, address, mail, name = '', marks }: Record<string, string | undefined>): Inline {
  if (note) return { kind: 'footnote', text: note };
  if (address ?? mail) return { kind: 'address', text: unescaped(address ?? mail ?? '') };
  return { kind: 'reference', text: name, isAnonymous: marks === '__', isPhrase: false };
}

/** A mark that is never closed stays as text, and is not looked for again. */
export function parseInline(written: string): Inline[] {
  const text = written.replace(/\\([^]?)/g, `${ESCAPE}$1`);
  const parts: Inline[] = [];
  const unclosed = new Set<string>();
  let done = 0;
  const push = (part: Inline, start: number, end: number): void => {
    if (start > done) parts.push({ kind: 'text', text: unescaped(text.slice(done, start)) });
    parts.push(part);
    START.lastIndex = done = end;
  };
  START.lastIndex = 0;
  for (let match = START.exec(text); match; match = START.exec(text)) {
    const groups: Record<string, string | undefined> = { ...match.groups };
    const from = START.lastIndex;
    if (!groups.open) {
      const { address = '' } = groups;
      const isInBrackets = address.endsWith(')') && !address.includes('(');
      if (isInBrackets) groups.address = address.slice(0, address.search(/[.,;]?\)/));
      push(bare(groups), match.index, isInBrackets ? match.index + (groups.address?.length ?? 0) : from);
      continue;
    }
    const open = groups.role ? '`' : groups.open;
    const end = ENDS[open];
    const isQuoted = !groups.role && QUOTES.includes(text.charAt(match.index - 1) + text.charAt(from));
    if (!end || isQuoted || unclosed.has(open)) continue;
    end.lastIndex = from + 1;
    const close = end.exec(text);
    if (close)
      push(enclosed(open, text.slice(from, close.index), groups.role, close[1]), match.index, end.lastIndex);
    else unclosed.add(open);
  }
  if (done < text.length) parts.push({ kind: 'text', text: unescaped(text.slice(done)) });
  return parts;
}
