import { dedent, withoutBlankEnds } from '../../../rst/lines';
import type { Directive } from '../../../rst/syntax';
import { fenced } from '../../../writing';
import type { DirectiveWriter, Scope } from '../page';
import { plainText } from '../places';
import { formula, joined, joinedAll } from '../writing/boxes';
import { escaped } from '../writing/text';
import { contentOf, titleOf } from './content';

const LANGUAGES: Record<string, string> = {
  none: 'text',
  python3: 'python',
  py3: 'python',
  ipython: 'python',
  ipython3: 'python',
};

export function listing(lines: string[], written: string, more = ''): string {
  const text = withoutBlankEnds(lines).join('\n');
  const name = written.toLowerCase().replace(/[^\w+#.-]/g, '');
  // Sphinx's own default is Python, if the code looks like it.
  const guess = text.startsWith('>>>') ? 'pycon' : text.startsWith('$ ') ? 'console' : 'python';
  const language = name === 'default' ? guess : Object.hasOwn(LANGUAGES, name) ? LANGUAGES[name] : name;
  return text && fenced(text, `${language || 'text'}${more}`);
}

/** Code with the caption and marked lines of its directive. */
export function captionedListing(
  lines: string[],
  language: string,
  { options }: Directive,
  scope: Scope,
): string {
  const caption = scope.page.places.captioned('Listing', () =>
    titleOf(options.get('caption') ?? options.get('filename'), scope),
  );
  const title = caption && ` title="${plainText(caption).replace(/["`]/g, "'")}"`;
  const marked = options.get('emphasize-lines')?.replace(/[^\d,-]/g, '');
  return listing(lines, language, title + (marked ? ` {${marked}}` : ''));
}

export const codeBlock: DirectiveWriter = (directive, scope) => {
  const [language = '', ...early] = directive.argument.split('\n');
  const lines = directive.options.has('dedent') ? dedent(directive.body) : directive.body;
  return captionedListing(
    [...early, ...lines],
    language.split(' ', 1)[0] || scope.page.highlight,
    directive,
    scope,
  );
};

/** For the directives whose body is in one language, and whose argument is no part of it. */
export function codeIn(language: string): DirectiveWriter {
  return (directive, scope) =>
    directive.options.has('hide') ? '' : captionedListing(directive.body, language, directive, scope);
}

export const math: DirectiveWriter = (directive, { page }) => {
  page.places.captioned('Equation', () => '');
  const isWhole = directive.options.has('nowrap') || directive.options.has('no-wrap');
  const parts = contentOf(directive)
    .join('\n')
    .split(/\n\s*\n/)
    .filter((part) => part.trim());
  if (isWhole || parts.some((part) => part.includes('\\begin'))) return formula(parts.join('\n'));
  return joinedAll(
    parts.map((part) => formula(/\\\\|&/.test(part) ? `\\begin{aligned}\n${part}\n\\end{aligned}` : part)),
  );
};

/** Code in which links and emphasis count. It keeps its lines, and their text. */
export const parsedLiteral: DirectiveWriter = (directive, scope) =>
  listing(
    contentOf(directive).map((line) => /^ */.exec(line)?.[0] + plainText(scope.inline(line.trim()))),
    'text',
  );

export const prompt: DirectiveWriter = ({ argument, options, body }) =>
  listing(body, options.get('language') ?? argument.split(/\s/, 1)[0] ?? '');

/** A diagram in a language that only its own program draws. */
export const diagramSource: DirectiveWriter = ({ name, argument, options, body }, scope) =>
  joined(escaped(argument), listing(body, name), titleOf(options.get('caption'), scope));
