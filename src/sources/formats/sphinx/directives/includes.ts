import { parsePage } from '../../../../markdown';
import { failureOf } from '../../../files/read-text';
import { isPage } from '../../../paths';
import { toLines } from '../../../rst/lines';
import type { Directive } from '../../../rst/syntax';
import { placeholder } from '../../../writing';
import type { DirectiveWriter, Scope } from '../page';
import { joined } from '../writing/boxes';
import { oneLine } from '../writing/text';
import { captionedListing, listing } from './code';
import { contentOf, titleOf } from './content';
import { chosenLines, chosenText } from './excerpts';

/** Writes a part of a file. Where there is none, a placeholder names the file and a warning says why. */
export function withFile<Part extends { length: number }>(
  name: string,
  { page }: Scope,
  choose: (text: string) => Part,
  write: (part: Part, path: string) => string | undefined,
): string {
  const file = page.read(name);
  const missing = placeholder(`Includes ${name}`);
  if (!file) return missing;
  let part: Part;
  try {
    part = choose(file.text);
  } catch (error) {
    page.warnings.add(`${name} was not included: ${failureOf(error)}.`);
    return missing;
  }
  // Looking through a long file takes time, even for a few lines of it.
  page.grow(Math.max([part].flat().join().length, file.text.length / 100));
  return write(part, file.path) ?? missing;
}

function includeMarkup(
  text: string,
  path: string,
  { name, options }: Directive,
  scope: Scope,
): string | undefined {
  const { page } = scope;
  const parser = options.get('parser');
  const isMarkdown = parser
    ? /myst|markdown|commonmark/.test(parser)
    : name === 'mdinclude' || isPage(path) || (scope.dialect === 'myst' && !/\.rst$/i.test(path));
  const offset = Number(options.get('heading-offset')) || 0;
  if (path !== page.path) page.included.add(path);
  const isPart = [...options.keys()].some((option) => /^(?:start|end)-/.test(option));
  page.headingOffset += offset;
  const markdown = page.expand(
    path,
    0,
    () =>
      isMarkdown
        ? scope.as('myst').blocks(parsePage(text).body.split('\n'))
        : scope.as('rst').blocks(toLines(text)),
    isPart,
  );
  page.headingOffset -= offset;
  return markdown;
}

export const include: DirectiveWriter = (directive, scope) => {
  const { argument, options } = directive;
  // One of docutils' own lists of characters.
  if (/^<.*>$/.test(argument)) return '';
  const isCode = options.has('literal') || options.has('code');
  return withFile(
    argument.replace(/\n\s*/g, ''),
    scope,
    (text) => chosenText(text, options),
    (text, path) =>
      isCode
        ? listing(text.split('\n'), options.get('code') ?? '')
        : includeMarkup(text, path, directive, scope),
  );
};

export const literalInclude: DirectiveWriter = (directive, scope) => {
  const { argument, options } = directive;
  if (options.get('caption') === '') options.set('caption', argument);
  return withFile(
    argument.replace(/\n\s*/g, ''),
    scope,
    (text) => chosenLines(text, options),
    (lines, path) =>
      captionedListing(lines, options.get('language') ?? /\.(\w+)$/.exec(path)?.[1] ?? '', directive, scope),
  );
};

export const raw: DirectiveWriter = ({ argument, options, body }, scope) => {
  if (!/\bhtml\b/i.test(argument)) return '';
  // In Markdown, a blank line would end the HTML, and what is indented after it would be code.
  const html = (lines: string[]): string =>
    lines
      .filter((line) => line.trim())
      .join('\n')
      .trimStart();
  const file = options.get('file') ?? options.get('url');
  return file ? withFile(file, scope, toLines, html) : html([...argument.split('\n').slice(1), ...body]);
};

export const mermaid: DirectiveWriter = (directive, scope) => {
  const { argument, options, body } = directive;
  const draw = (lines: string[]): string => listing(lines, 'mermaid');
  const diagram =
    body.length === 0 && !/\s/.test(argument)
      ? withFile(oneLine(argument), scope, toLines, draw)
      : draw(contentOf(directive));
  return joined(diagram, titleOf(options.get('caption'), scope));
};
