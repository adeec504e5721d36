import { blocksOf } from './aligned';
import { around, type Block, type Cell, isTextBlock, type Span, type TextBlock } from './layout';
import { linesInOrder, linesOf } from './lines';
import { splitMarker } from './markers';

/** An element of a page's structure tree, or with `id` a piece of the page. PDF.js keeps the tree shallow. */
export interface Tag {
  role?: string;
  id?: string;
  alt?: string;
  children?: Tag[];
}

const INLINE =
  /^(?:Span|Link|Em|Strong|Code|Quote|Reference|Lbl|LBody|NonStruct|Annot|Sub|Ruby|R[BTP]|Formula|Form)$/;

function descendants(tag: Tag): Tag[] {
  return (tag.children ?? []).flatMap((child) => [child, ...descendants(child)]);
}

/** The descriptions of a page's figures, by the end of the mark of each piece. */
export function descriptionsIn(tree: Tag | null): Map<string, string> {
  const figures = tree ? descendants(tree).filter(({ role, alt }) => role === 'Figure' && alt) : [];
  return new Map(
    figures.flatMap((figure) =>
      descendants(figure).map(({ id = '' }) => [id.slice(id.indexOf('_mc')), figure.alt ?? ''] as const),
    ),
  );
}

/** An item's label may be tagged apart from the paragraph that it stands before. */
function withLabelJoined(blocks: Block[]): Block[] {
  const [label, body, ...rest] = blocks;
  if (!isTextBlock(label) || !isTextBlock(body) || body.kind !== 'paragraph') return blocks;
  const lines = linesInOrder([...label.lines, ...body.lines].flatMap(({ spans }) => spans));
  const isLabel = label.lines.length === 1 && lines.length === body.lines.length;
  return isLabel ? [{ ...body, ...around(lines), lines }, ...rest] : blocks;
}

class TagReader {
  readonly unread = new Map<string, Span[]>();

  constructor(spans: Span[]) {
    for (const span of spans) {
      const mark = span.mark ?? '';
      if (this.unread.get(mark)?.push(span) === undefined) this.unread.set(mark, [span]);
    }
  }

  blocks(tag: Tag, depth: number): Block[] {
    const blocks: Block[] = [];
    let loose: Span[] = [];
    const flush = (): void => {
      const lines = linesInOrder(loose);
      blocks.push(...blocksOf(lines, around(lines).right));
      loose = [];
    };
    for (const child of tag.children ?? []) {
      if ([child, ...descendants(child)].every(({ role }) => !role || INLINE.test(role)))
        loose = loose.concat(this.take(child));
      else {
        flush();
        blocks.push(...this.block(child, depth));
      }
    }
    flush();
    return blocks;
  }

  private take(tag: Tag): Span[] {
    return [tag, ...descendants(tag)].flatMap(({ id }) => {
      const spans = (id && this.unread.get(id)) || [];
      if (id) this.unread.delete(id);
      return spans;
    });
  }

  private block(tag: Tag, depth: number): Block[] {
    const role = tag.role ?? '';
    if (role === 'Table') return this.table(tag);
    if (role === 'LI') return this.item(tag, depth);
    if (!/^(?:H[1-6]|Title)$/.test(role)) return this.blocks(tag, depth + Number(role === 'L'));
    const lines = linesInOrder(this.take(tag));
    return lines.length > 0
      ? [{ kind: 'heading', ...around(lines), lines, level: Number(role[1]) || 0 }]
      : [];
  }

  private item(tag: Tag, depth: number): Block[] {
    const [first, ...rest] = withLabelJoined(this.blocks(tag, depth));
    if (!isTextBlock(first)) return first ? [first, ...rest] : [];
    const [line, ...lines] = first.lines;
    const split = first.marker || !line ? undefined : splitMarker(line);
    const item: TextBlock = {
      ...first,
      kind: 'item',
      level: depth * 1000,
      marker: first.marker ?? split?.marker,
    };
    return [split ? { ...item, lines: [split.rest, ...lines] } : item, ...rest];
  }

  private table(tag: Tag): Block[] {
    const parts = (tag.children ?? []).flatMap((part) =>
      /^T(?:Head|Body|Foot)$/.test(part.role ?? '') ? (part.children ?? []) : [part],
    );
    const others = this.blocks({ children: parts.filter(({ role }) => role !== 'TR') }, 0);
    const rows = parts
      .filter(({ role }) => role === 'TR')
      .map((row) =>
        (row.children ?? [])
          .filter(({ role }) => role !== undefined)
          .map((cell): Cell => ({ isHeader: cell.role === 'TH', blocks: this.blocks(cell, 0) })),
      );
    const inside = rows.flat().flatMap(({ blocks }) => blocks);
    return inside.length > 0 ? [...others, { kind: 'table', ...around(inside), rows }] : others;
  }
}

/** Puts a block before the first that lies under it. */
export function insertInPlace(blocks: Block[], block: Block): void {
  const isBelow = (other: Block): boolean => other.top >= block.top - 2;
  const under = blocks.findIndex(
    (other) => isBelow(other) && other.left < block.right && other.right > block.left,
  );
  const at = under >= 0 ? under : blocks.findIndex(isBelow);
  blocks.splice(at >= 0 ? at : blocks.length, 0, block);
}

/** A page's blocks as its structure tree states them. Undefined if the tree leaves much of the text out. */
export function taggedBlocks(tree: Tag | null, spans: Span[]): Block[] | undefined {
  if (!tree) return undefined;
  const reader = new TagReader(spans);
  const blocks = reader.blocks(tree, 0);
  const rest = [...reader.unread.values()].flat();
  const letters = (some: Span[]): number => some.reduce((sum, { text }) => sum + text.length, 0);
  if (letters(rest) > letters(spans) * 0.2) return undefined;
  const lines = linesOf(rest).filter(({ text }) => /[\p{L}\p{N}]/u.test(text));
  for (const block of blocksOf(lines, around(spans).right)) insertInPlace(blocks, block);
  return blocks;
}
