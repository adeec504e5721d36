import { parseInline } from '../../../rst/inline';
import type { Directive, Inline } from '../../../rst/syntax';
import { placeholder } from '../../../writing';
import { picture } from '../directives/pictures';
import { writtenAddress } from '../links';
import type { Page, Scope } from '../page';
import { nameKey, sphinxId } from '../places';
import { addressOf, findPlace } from '../references';
import { isVerbatim, writeRole } from '../roles';
import { code, escaped, link, oneLine, unlinked } from '../writing/text';

const MOST_HOPS = 10;
/** Those of Sphinx itself, and the commonest of docutils' standard files. */
const STANDARD: Record<string, string> = {
  copy: '©',
  reg: '®',
  trade: '™',
  nbsp: '\u00A0',
  mdash: '—',
  ndash: '–',
  hellip: '…',
  rarr: '→',
  larr: '←',
  harr: '↔',
  deg: '°',
  times: '×',
  plusmn: '±',
  micro: 'µ',
  check: '✓',
  middot: '·',
};

export function isFootnote(label: string): boolean {
  return /^(?:[#*]|\d+$)/.test(label);
}

/** Follows targets that name other targets, to an address. */
function resolve(page: Page, name: string | undefined, stated?: string): string | undefined {
  let [last, target] = [name, stated ?? page.definitions.link(name)];
  for (let hops = 0; target && /^(?:`.*`|[^\s/]+|[^:/]+)(?<!\\)_$/.test(target) && hops < MOST_HOPS; hops++) {
    last = target.slice(0, -1).replace(/^`|`$/g, '');
    target = page.definitions.link(last);
  }
  if (target) {
    const address = target.replace(/\\(.)|\s/g, '$1');
    return /^[^/:@]+@[^/:]+$/.test(address) ? `mailto:${address}` : writtenAddress(page, address);
  }
  const keys = ['label', 'section'].map((kind) => `${kind}:${nameKey(last ?? '')}`);
  const own = page.project.summaries.get(page.path)?.places;
  const place = keys.map((key) => own?.get(key)).find(Boolean) ?? findPlace(page, keys[0] ?? '');
  return place && addressOf(page, place);
}

function reference(part: Inline & { kind: 'reference' }, page: Page): string {
  if (part.link && !part.isAnonymous && nameKey(part.link) !== nameKey(`${part.text}_`))
    page.definitions.defineLink(part.text, part.link);
  const address = resolve(page, part.isAnonymous && !part.link ? undefined : part.text, part.link);
  if (address) return link(escaped(part.text), address);
  return escaped(part.isPhrase ? part.text : part.text + (part.isAnonymous ? '__' : '_'));
}

function characters(codes: string): string {
  const character = (word: string): string => {
    const hex = /^(?:0x|x|\\x|U\+?|\\u|&#x)([\da-f]+);?$/i.exec(word)?.[1];
    const point = hex ? parseInt(hex, 16) : /^\d+$/.test(word) ? Number(word) : 0;
    return point > 0 && point <= 0x10ffff ? String.fromCodePoint(point) : word;
  };
  return (codes.split(/\s\.\.\s/, 1)[0] ?? '').split(/\s+/).map(character).join('');
}

function replacement(name: string, directive: Directive, scope: Scope): string {
  const text = [directive.argument, ...directive.body].join('\n').trim();
  if (directive.name === 'image') return picture(directive, scope, name);
  if (directive.name === 'unicode') return escaped(characters(text));
  if (directive.name === 'raw') return /^html/.test(text) ? oneLine(text.slice(4)).trim() : '';
  return directive.name === 'date' ? placeholder('date') : scope.inline(text);
}

function substitution(
  { text: name, reference: kind }: Inline & { kind: 'substitution' },
  scope: Scope,
): string {
  const { page } = scope;
  const directive = page.definitions.substitution(oneLine(name));
  const value = page.substitutions.get(name) ?? (Object.hasOwn(STANDARD, name) ? STANDARD[name] : undefined);
  const size = directive ? directive.argument.length + directive.body.join().length : 0;
  const markdown =
    (directive && page.expand(`|${name}|`, size, () => replacement(name, directive, scope))) ??
    (value === undefined && /^(?:version|release|today)$/.test(name)
      ? placeholder(name)
      : escaped(value ?? `|${name}|`));
  const address = kind && resolve(page, kind === 'named' ? name : undefined);
  return address ? link(unlinked(markdown), address) : markdown;
}

function note(label: string, page: Page): string {
  if (isFootnote(label)) return `[^${page.definitions.citeNote(label)}]`;
  const place = findPlace(page, `cite:${nameKey(label)}`);
  return place ? link(escaped(`[${label}]`), addressOf(page, place)) : escaped(`[${label}]`);
}

/** `isTight` says that it touches a word, where Markdown's stars may not count. */
function emphasised({ kind, text }: Inline, scope: Scope, isTight: boolean): string {
  // Marks do not nest in reStructuredText, but authors who put a role or a link here mean one.
  const markdown = text.includes('`') && !text.includes('*') ? scope.inline(text) : escaped(text);
  const [tag, stars] = kind === 'strong' ? ['strong', '**'] : ['em', '*'];
  return isTight || /^\*|^\s|\s$/.test(markdown) ? `<${tag}>${markdown}</${tag}>` : stars + markdown + stars;
}

function writePart(part: Inline, scope: Scope, isTight: boolean): string {
  const { page } = scope;
  switch (part.kind) {
    case 'text':
      return escaped(part.text);
    case 'emphasis':
    case 'strong':
      return emphasised(part, scope, isTight);
    case 'literal':
      return code(part.text);
    case 'address':
      return `<${part.text}>`;
    case 'target':
      return page.places.add([`label:${nameKey(part.text)}`], sphinxId(part.text)) + escaped(part.text);
    case 'footnote':
      return note(part.text, page);
    case 'role':
      return writeRole(part.name, isVerbatim(part.name, page) ? part.written : part.text, page);
    case 'reference':
      return reference(part, page);
    case 'substitution':
      return substitution(part, scope);
  }
}

export function writeInline(text: string, scope: Scope): string {
  const parts = parseInline(text).filter((part) => part.text !== '');
  const touches = (part: Inline | undefined, edge: RegExp): boolean =>
    part !== undefined && (part.kind !== 'text' || edge.test(part.text));
  const pieces = parts.map((part, index) =>
    writePart(
      part,
      scope,
      touches(parts[index - 1], /[^\s\p{P}]$/u) || touches(parts[index + 1], /^[^\s\p{P}]/u),
    ),
  );
  // Side by side, two pieces must not make a mark that neither has: one span of code, an image or a link.
  const apart = (piece: string, before = ''): string =>
    /^(?:``|!\[|\][(:])$/.test(before.slice(-1) + piece.charAt(0))
      ? /^[(:]/.test(piece)
        ? '\\'
        : '<!---->'
      : '';
  return pieces.map((piece, index) => apart(piece, pieces[index - 1]) + piece).join('');
}
