import { escapeHtml } from '../../../markdown/html/escape';
import type { ArrangedPage } from './arrange';
import { type Block, type Cell, isTextBlock, type Line, type TextBlock, widthOf } from './layout';
import type { Joint } from './rejoin';
import { codeText, inlineHtml } from './write-text';

interface OpenList {
  tag: 'ul' | 'ol';
  level: number;
  /** Where its items' text starts. */
  left: number;
}

const PIXELS_IN_POINT = 4 / 3;
/** In points: how far under the place that a link names its heading may stand. */
const LINK_REACH = 120;

/** Writes the blocks of a document as HTML, which is then converted as any other. */
export class HtmlWriter {
  private readonly headings: TextBlock[][];

  constructor(
    pages: ArrangedPage[],
    private readonly joint: Joint,
  ) {
    this.headings = pages.map(({ blocks }) =>
      blocks.filter(isTextBlock).filter(({ kind }) => kind === 'heading'),
    );
    for (const [at, heading] of this.headings.flat().entries()) heading.id = `section-${at + 1}`;
  }

  write(blocks: Block[]): string {
    const html: string[] = [];
    const lists: OpenList[] = [];
    const closeWhile = (isOver: (list: OpenList) => boolean): void => {
      for (let list; (list = lists.at(-1)) && isOver(list); lists.pop()) html.push(`</li></${list.tag}>`);
    };
    for (const block of blocks) {
      if (block.kind !== 'item') {
        const isInside = ({ left }: OpenList): boolean =>
          block.kind !== 'heading' && block.left > left - 3 && block.left < left + 30;
        closeWhile((list) => !isInside(list));
        html.push(this.block(block));
        continue;
      }
      const { level = 0, marker = '', lines } = block;
      const number = /^\d+(?=[.)]$)/.exec(marker)?.[0];
      const tag = number ? 'ol' : 'ul';
      const slack = (lines[0]?.size ?? 0) * 0.8;
      if (
        block.isFirst &&
        lists.length === 1 &&
        Math.abs((lists[0]?.level ?? 0) - level) > 100 &&
        level < 1000
      )
        Object.assign(lists[0] ?? {}, { level });
      closeWhile(
        (list) =>
          level < list.level - slack || (level < list.level + slack && (list.tag !== tag || number === '1')),
      );
      if (level < (lists.at(-1)?.level ?? -Infinity) + slack || lists.length > 8) html.push('</li>');
      else {
        lists.push({ tag, level, left: lines[0]?.left ?? 0 });
        html.push(number ? `<ol start="${number}">` : '<ul>');
      }
      // Markdown has no lists by letter, and the text may refer to one.
      const label = !number && /\w[.)]/.test(marker) ? `${escapeHtml(marker)} ` : '';
      html.push(`<li><p>${label}${this.inline(lines)}</p>`);
    }
    closeWhile(() => true);
    return html.join('');
  }

  private inline(lines: Line[]): string {
    return inlineHtml(lines, this.joint, (link) => {
      if (!link.startsWith('#')) return link;
      const [page = 0, top = 0] = link.slice(1).split(':').map(Number);
      const heading = this.headings[page - 1]?.find(({ bottom }) => bottom > top - 5);
      return heading && heading.top < top + (top < 100 ? LINK_REACH * 2 : LINK_REACH / 3)
        ? `#${heading.id}`
        : undefined;
    });
  }

  private cell({ blocks, isHeader, columns = 1, rows = 1 }: Cell): string {
    const tag = isHeader ? 'th' : 'td';
    const plain = blocks.map((block) =>
      block.kind === 'code' && block.lines.length < 3 ? { ...block, kind: 'paragraph' as const } : block,
    );
    return `<${tag} colspan="${columns}" rowspan="${rows}">${this.write(plain)}</${tag}>`;
  }

  private block(block: Block): string {
    switch (block.kind) {
      case 'table': {
        const rows = block.rows.map((row, at) =>
          row.map((cell) => this.cell({ ...cell, isHeader: cell.isHeader ?? at === 0 })).join(''),
        );
        return `<table><tr>${rows.join('</tr><tr>')}</tr></table>`;
      }
      case 'figure': {
        const [description, width] = [
          escapeHtml(block.description),
          Math.round(widthOf(block) * PIXELS_IN_POINT),
        ];
        return `<p>${block.name ? `<img src="${block.name}" alt="${description}" width="${width}">` : description}</p>`;
      }
      case 'code':
        return `<pre>${escapeHtml(codeText(block.lines))}</pre>`;
      case 'heading': {
        const words = this.inline(block.lines).replace(/<\/?(?:strong|em)>/g, '');
        return `<h${block.level || 2} id="${block.id ?? ''}">${words}</h${block.level || 2}>`;
      }
      default:
        return `<p>${this.inline(block.lines)}</p>`;
    }
  }
}
