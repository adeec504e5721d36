import type { PageText } from '../page-text';
import { placedBlocks } from './arrange';
import { type Block, linesIn } from './layout';
import { readSheets, withPdf } from './open-pdf';
import { type Joint, jointFor } from './rejoin';
import { plainText } from './write-text';

function textOf(block: Block, joint: Joint): string {
  if (block.kind === 'figure') return block.description;
  if (block.kind !== 'table') return `${block.marker ?? ''} ${plainText(block.lines, joint)}`.trim();
  const cells = block.rows.map((row) => row.flatMap(({ blocks }) => blocks.map((one) => textOf(one, joint))));
  return cells.map((row) => row.join(' ')).join('\n');
}

/** Each page's paragraphs in reading order. */
export function pdfText(location: string): Promise<PageText[]> {
  return withPdf({ location }, async (pdf) => {
    const sheets = await readSheets(pdf);
    for (const { spans } of sheets) for (const span of spans) span.isMono = false;
    const pages = sheets.map((sheet) => placedBlocks(sheet, []));
    const joint = jointFor(pages.flat().flatMap(linesIn));
    return pages.map((blocks, at) => ({
      page: at + 1,
      text: blocks.map((block) => textOf(block, joint)).join('\n\n'),
    }));
  });
}
