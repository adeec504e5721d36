import { DomUtils } from 'htmlparser2';
import { type HtmlElement, htmlToMarkdown, type HtmlRule } from '../../html';
import { formula } from '../../html/blocks';
import { all, childrenOf, HEADINGS, rename, textOf } from '../../html/dom';
import { type DocumentOrder, Pictures, type ReadDocument, statedTitle } from '../document';
import { takeTitle } from '../outline';
import { pictureType } from '../picture-type';
import { withPackage, type WordPackage } from './package';
import { wordHtml } from './to-html';
import { findAll, readPart } from './xml';

const FORMULA: HtmlRule = {
  selector: 'span.formula',
  write: (_, element) =>
    formula(element.textContent, element.matches('.display') && !element.closest('td, th')),
};
const LEFT_OUT: [part: RegExp, warning: string][] = [
  [/^word\/(?:charts|diagrams)\//, 'Its charts and SmartArt are only in the original.'],
  [/^word\/embeddings\/ole/, 'The files that it embeds are only in the original.'],
];

function isBold(element: HtmlElement | undefined): boolean {
  return (
    element !== undefined &&
    textOf(element) !== '' &&
    textOf(element) === all(element, 'strong').map(textOf).join(' ')
  );
}

/** Few writers mark a table's head. It is the first row, unless the first column is set off in its place. */
function markTableHeads(body: HtmlElement): void {
  for (const table of all(body, 'table')) {
    const [first = [], second] = childrenOf(table.firstElementChild ?? table).map(childrenOf);
    const isSideways = isBold(first[0]) && !isBold(first[1]) && isBold(second?.[0]);
    if (second && !isSideways) for (const cell of first) rename(cell, 'th');
  }
}

/** For a document whose writer used no heading styles. */
function promoteBoldLines(body: HtmlElement): void {
  if (all(body, HEADINGS).some((heading) => !heading.matches('.title'))) return;
  for (const line of childrenOf(body)) {
    const isShort = /^.{1,80}(?<![.,;:!])$/.test(textOf(line));
    if (line.nodeName === 'P' && isShort && isBold(line) && line.nextElementSibling) rename(line, 'h2');
  }
}

async function propertiesTitle(parts: WordPackage): Promise<string | undefined> {
  return statedTitle(DomUtils.textContent(findAll(await readPart(parts, 'docProps/core.xml'), 'dc:title')));
}

export function readWord({ location, folder }: DocumentOrder): Promise<ReadDocument> {
  return withPackage(location, async (parts) => {
    const pictures = new Pictures(folder);
    const warnings = LEFT_OUT.flatMap(([part, warning]) =>
      parts.names.some((name) => part.test(name)) ? warning : [],
    );
    if (findAll(await readPart(parts, 'word/comments.xml'), 'w:comment').length > 0)
      warnings.push('Its comments are only in the original.');
    const body = await wordHtml(parts, async (read) => {
      const bytes = await read().catch(() => undefined);
      const type = bytes && (await pictureType(bytes));
      if (!bytes) warnings.push('A picture that lies outside the file was not read.');
      else if (!type)
        warnings.push(
          'A picture in a format that browsers do not show, such as EMF, is only in the original.',
        );
      return (bytes && type && pictures.add(bytes, type)) || '';
    });
    markTableHeads(body);
    promoteBoldLines(body);
    const title = takeTitle(body) ?? (await propertiesTitle(parts));
    return { title, markdown: await htmlToMarkdown(body, { rules: [FORMULA] }), ...pictures.kept(warnings) };
  });
}
