import type { Token } from 'markdown-it';
import { readFields } from '../../../rst/lists';
import { writeDirective } from '../directives';
import { writeFields } from '../directives/fields';
import { termAnchor } from '../directives/objects';
import type { Scope } from '../page';
import { plainText } from '../places';
import { container, formula, hanging, joined } from '../writing/boxes';
import { destination, oneLine } from '../writing/text';
import { readDirective } from './directive';
import { idIn, substitute } from './inline';
import { definedAddress } from './links';
import { parseBlocks } from './parser';

const DEFINITION = /^( {0,3}\[(?!\^)[^[\]]+\]: *)(?:<([^<>]*)>|(\S+))/;
/** Blocks that show nothing, and those that place the labels before them by themselves. */
const TAKES_LABELS = /^(?:label|attributes|comment|heading_open|colon_fence|formula)$/;

function isDirective({ type, info }: Token): boolean {
  return type === 'fence' && /^\s*\{[a-z]/i.test(info);
}

function label(name: string | undefined, next: Token | undefined, { page }: Scope): string {
  if (name) page.places.label(name);
  return !next || TAKES_LABELS.test(next.type) || isDirective(next) ? '' : page.places.anchors();
}

function fence({ type, info, content }: Token, scope: Scope): string | undefined {
  const directive = readDirective(info, content);
  if (directive) return writeDirective(directive, scope);
  if (type === 'fence') return undefined;
  const [name = '', ...title] = info.trim().split(' ');
  const markdown = scope.blocks(content.split('\n'));
  return /^(?:note|tip|info|warning|important|danger|caution)$/.test(name)
    ? container(name, title.join(' '), markdown)
    : markdown;
}

/** What takes the place of a block. Undefined for one that stays. */
function rewrite(token: Token, next: Token | undefined, scope: Scope): string | undefined {
  const { places, headingOffset } = scope.page;
  switch (token.type) {
    case 'fence':
    case 'colon_fence':
      return fence(token, scope);
    case 'heading_open':
      return places.heading(
        Math.max(1, Number(token.tag.slice(1)) + headingOffset),
        headingText(next?.content ?? '', scope),
      );
    case 'html_block':
      return token.level === 0 ? htmlAdmonition(token.content.trim(), scope) : undefined;
    case 'label':
      return label(token.info, next, scope);
    case 'attributes':
      return label(idIn(token.info), next, scope);
    case 'comment':
      return '';
    case 'substitution':
      return substitute(token.info.slice(2, -2), scope, (value) => scope.blocks(value.split('\n')));
    case 'fields':
      return writeFields(
        readFields(
          token.content.split('\n').map((line) => line.trimEnd()),
          0,
        )[0],
        scope,
      );
    case 'formula': {
      const name = token.info || /\\label\{([^{}]+)\}/.exec(token.content)?.[1];
      if (name) places.label(name);
      return joined(
        places.anchors(),
        places.captioned('Equation', () => ''),
        formula(token.content.replace(/\\label\{[^{}]+\}/, '')),
      );
    }
    default:
      return undefined;
  }
}

function headingText(written: string, scope: Scope): string {
  const [, id] = / \{#([^\s{}]+)\}$/.exec(written) ?? [];
  if (id) scope.page.places.label(id);
  return oneLine(scope.inline(id ? written.slice(0, -id.length - 4) : written));
}

/** Puts Markdown in a block's place, within the lists and quotes that its first line is marked with. */
function inPlace(markdown: string, token: Token, line: string): string {
  const isUnderlined = token.type === 'heading_open' && !token.markup.startsWith('#');
  const first = isUnderlined
    ? (/^[\s>]*/.exec(line)?.[0] ?? '')
    : line.slice(0, Math.max(0, line.indexOf(token.markup)));
  const rest = first.replace(/\[\^[^\]]*\]: */, '    ').replace(/[^\s>]/g, ' ');
  const blank = rest.trimEnd();
  return [
    ...(first === rest ? [blank] : []),
    ...(markdown || first !== rest ? [hanging(markdown, first, rest), blank] : []),
  ].join('\n');
}

/** MyST reads Markdown within an admonition that is written as HTML. */
function htmlAdmonition(html: string, scope: Scope): string | undefined {
  const [opening, classes = ''] =
    /^<div [^<>]*class="([^"<>]*\badmonition\b[^"<>]*)"[^<>]*>/.exec(html.slice(0, 500)) ?? [];
  if (!opening || !html.endsWith('</div>')) return undefined;
  const inner = html.slice(opening.length, -'</div>'.length).trim();
  const [head = '', title = 'Note'] =
    /^<(?:p|div) class="(?:admonition-)?title">(.*?)<\/(?:p|div)>/.exec(inner) ?? [];
  const body = inner
    .slice(head.length)
    .replace(/<\/?p>/g, '\n')
    .split('\n')
    .map((line) => line.trim());
  return writeDirective(
    { name: 'admonition', argument: title, options: new Map([['class', classes]]), body },
    scope,
  );
}

function withDefinition(line: string, { page }: Scope): string {
  return line.replace(
    DEFINITION,
    (_, start: string, angled?: string, bare?: string) =>
      start + destination(definedAddress(page, angled ?? bare ?? '')),
  );
}

export function writeBlocks(written: string[], scope: Scope): string {
  const { page } = scope;
  const lines = written.join('\n').split('\n');
  const tokens = parseBlocks(lines.join('\n'), page.project.settings.mystExtensions.includes('fieldlist'));
  const output: string[] = [];
  let done = 0;
  let isGlossary = false;
  const add = (text: string): void => {
    const isAfterBlank = /^\n?$/.test(output.at(-1)?.slice(-1) ?? '');
    if (text.trim() || !isAfterBlank) output.push(isAfterBlank ? text.replace(/^\n/, '') : text);
  };
  const put = (from: number, to: number, markdown: string): void => {
    for (const line of lines.slice(done, from)) add(withDefinition(line, scope));
    add(markdown);
    done = to;
  };

  tokens.forEach((token, index) => {
    if (token.type === 'attributes') isGlossary = token.info.includes('.glossary');
    const [from = -1, end = 0] = token.map ?? [];
    if (from < done) return;
    const to = Math.max(end, from + 1);
    const markdown = rewrite(token, tokens[index + 1], scope);
    const own = (): string => lines.slice(from, to).join('\n');
    if (markdown !== undefined) put(from, to, inPlace(markdown, token, lines[from] ?? ''));
    else if (token.type === 'dt_open' && isGlossary)
      put(from, to, termAnchor(plainText(own()), page) + scope.inline(own()));
    else if (/^(?:inline|tr_open|substitution)$/.test(token.type)) put(from, to, scope.inline(own()));
    else if (/^(?:fence|code_block|html_block)$/.test(token.type))
      put(from, to, own() + unclosed(token, lines[to - 1]));
  });
  put(lines.length, lines.length, '');
  return output.join('\n').replace(/^\n+/, '').trimEnd();
}

/** A fence that the end of a directive closed would take the rest of the page. */
function unclosed({ type, markup, level, map }: Token, last = ''): string {
  const isClosed = last.trim().startsWith(markup) && (map?.[1] ?? 0) - (map?.[0] ?? 0) > 1;
  return type === 'fence' && level === 0 && !isClosed ? `\n${markup}` : '';
}
