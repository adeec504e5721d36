import { mkdirSync } from 'node:fs';
import type { PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { htmlToMarkdown } from '../../html';
import { type DocumentOrder, Pictures, type ReadDocument, statedTitle } from '../document';
import { type ArrangedPage, arrangePage } from './arrange';
import { drawFigures } from './draw';
import { readGraphics } from './graphics';
import { markHeadings, readOutline, takeTitle } from './headings';
import { linesIn, usualSize } from './layout';
import { markLinks } from './links';
import { readSheets, withPdf } from './open-pdf';
import { jointFor, rejoin } from './rejoin';
import { dropRunningHeads, logosIn } from './running-heads';
import { nameStyles, type Sheet } from './spans';
import { HtmlWriter } from './write-html';
import { plainText } from './write-text';

async function arrange(pdf: PDFDocumentProxy, sheet: Sheet): Promise<ArrangedPage> {
  const page = await pdf.getPage(sheet.number);
  const graphics = await readGraphics(page, sheet);
  nameStyles(page, sheet.spans);
  await markLinks(pdf, page, sheet);
  const arranged = arrangePage(sheet, graphics, await page.getStructTree());
  page.cleanup();
  return arranged;
}

async function drawAll(pdf: PDFDocumentProxy, pages: ArrangedPage[], pictures: Pictures): Promise<string[]> {
  const logos = logosIn(pages);
  const warnings: string[] = [];
  for (const arranged of pages) {
    const { sheet, blocks } = arranged;
    arranged.blocks = blocks.filter((block) => block.kind !== 'figure' || !logos.has(block));
    const figures = arranged.figures.filter((figure) => !logos.has(figure));
    if (figures.length === 0 || pictures.isFull) continue;
    const page = await pdf.getPage(sheet.number);
    await drawFigures(page, sheet, figures, pictures).catch(() =>
      warnings.push(`The pictures of page ${sheet.number} are damaged, and were left out.`),
    );
    page.cleanup();
  }
  return warnings;
}

function scannedPages(pages: ArrangedPage[]): string[] {
  const numbers = pages
    .filter(
      ({ sheet, figures }) => sheet.spans.length === 0 && figures.some(({ description }) => !description),
    )
    .filter(({ blocks }) => blocks.every(({ kind }) => kind === 'figure'))
    .map(({ sheet }) => sheet.number);
  const listed = numbers.slice(0, 20).join(', ') + (numbers.length > 20 ? ' and more' : '');
  return numbers.length > 0 ? [`These pages are a scan or a picture, with no text to read: ${listed}.`] : [];
}

/** `order.folder` is made once the text has been read, which tells the caller that only the pictures can be too much. */
export function readPdf(order: DocumentOrder & { skipsPictures?: boolean }): Promise<ReadDocument> {
  return withPdf(order, async (pdf) => {
    const sheets = await readSheets(pdf);
    mkdirSync(order.folder, { recursive: true });
    const bodySize = usualSize(sheets.flatMap(({ spans }) => spans));
    dropRunningHeads(sheets, bodySize);
    const pages: ArrangedPage[] = [];
    for (const sheet of sheets) pages.push(await arrange(pdf, sheet));
    const pictures = new Pictures(order.folder);
    const warnings = [
      ...scannedPages(pages),
      ...(order.skipsPictures ? [] : await drawAll(pdf, pages, pictures)),
    ];

    markHeadings(pages, await readOutline(pdf), bodySize);
    const joint = jointFor(pages.flatMap(({ blocks }) => blocks.flatMap(linesIn)));
    const { info } = await pdf.getMetadata();
    const stated = statedTitle((info as { Title?: unknown }).Title);
    const heading = takeTitle(pages, stated);
    const title = heading ? plainText(heading.lines, joint) : stated;
    const html = new HtmlWriter(pages, joint).write(
      rejoin(
        pages.map(({ blocks }) => blocks),
        bodySize,
      ),
    );
    return { title, markdown: await htmlToMarkdown(html), ...pictures.kept(warnings) };
  });
}
