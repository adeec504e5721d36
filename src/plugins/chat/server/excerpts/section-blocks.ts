import { Parser } from 'htmlparser2';
import { BLOCK_TAGS } from '../../../../markdown';
import type { Inline } from './inline';

/** A list or a table. Blocks of the same one share this very object. */
export interface Group {
  kind: 'steps' | 'list' | 'table';
  /** The cells of a table's first row, if they are headings. */
  header?: string[];
}

/** A paragraph, a listing or a table's row, with what plain text forgets of its place. */
export interface Block extends Inline {
  kind: 'prose' | 'code' | 'row';
  /** The outermost list around it, or a row's table. */
  group?: Group;
  /** How many lists are around it. */
  depth: number;
  /** `-` or `3.`, on the first block of a list's item. */
  marker?: string;
  cells?: string[];
  language?: string;
}

const HEADING = /<h[1-6][^<>]*? id="([^"]*)"[^<>]*>[^]*?<\/?h[1-6][^>]*>/g;
const FOOTNOTE_MARK = /^footnote-(?:ref|backref)$/;

/** From the heading with this id, or from the top, to the next heading. */
function sectionHtml(html: string, anchor: string | null): string {
  let from = anchor === null ? 0 : undefined;
  for (const { 0: heading, 1: id, index } of html.matchAll(HEADING)) {
    if (from !== undefined) return html.slice(from, index);
    if (id === anchor) from = index + heading.length;
  }
  return from === undefined ? '' : html.slice(from);
}

class Reader {
  readonly blocks: Block[] = [];
  private current: Inline = { text: '', code: [] };
  private readonly lists: { group: Group; next: number }[] = [];
  private marker: string | undefined;
  private table: Group | undefined;
  private row: { cells: string[]; isHeader: boolean } | undefined;
  private listing: { language?: string } | undefined;
  private codeStart = 0;
  private skipped: string | undefined;

  onopentag(name: string, { class: classes = '', alt = '', start = '1' }: Record<string, string>): void {
    if (FOOTNOTE_MARK.test(classes)) this.skipped ??= name;
    if (name === 'img') this.ontext(` ${alt} `);
    if (name === 'br') this.ontext('\n');
    if (name === 'code') this.codeStart = this.current.text.length;
    if (name === 'code' && this.listing) this.listing.language = /language-([\w+-]+)/.exec(classes)?.[1];
    if (this.row) return this.openInRow(this.row, name);
    if (BLOCK_TAGS.has(name)) this.endBlock();
    if (name === 'pre') this.listing = {};
    if (name === 'table') this.table = { kind: 'table' };
    if (name === 'tr') this.row = { cells: [], isHeader: true };
    if (name === 'ol' || name === 'ul')
      this.lists.push({ group: { kind: name === 'ol' ? 'steps' : 'list' }, next: Number(start) || 1 });
    const list = this.lists.at(-1);
    if (name === 'li' && list) this.marker = list.group.kind === 'steps' ? `${list.next++}.` : '-';
  }

  ontext(text: string): void {
    if (this.skipped) return;
    const spaced = this.listing ? text : text.replace(/\s+/g, ' ');
    const isAfterSpace = !this.listing && /^ ?$/.test(this.current.text.slice(-1));
    this.current.text += isAfterSpace ? spaced.trimStart() : spaced;
  }

  onclosetag(name: string): void {
    if (name === this.skipped) this.skipped = undefined;
    if (this.row) return this.closeInRow(this.row, name);
    if (name === 'code' && !this.listing) this.current.code.push([this.codeStart, this.current.text.length]);
    if (BLOCK_TAGS.has(name)) this.endBlock();
    if (name === 'pre') this.listing = undefined;
    if (name === 'ol' || name === 'ul') this.lists.pop();
  }

  onend(): void {
    this.endBlock();
  }

  private openInRow(row: { isHeader: boolean }, name: string): void {
    if (name === 'td') row.isHeader = false;
    if (BLOCK_TAGS.has(name)) this.ontext(' ');
  }

  private closeInRow({ cells, isHeader }: { cells: string[]; isHeader: boolean }, name: string): void {
    if (BLOCK_TAGS.has(name)) this.ontext(' ');
    if (name === 'td' || name === 'th') cells.push(this.take().text.trim());
    if (name !== 'tr') return;
    this.row = undefined;
    if (isHeader && this.table) this.table.header ??= cells;
    const text = cells.filter(Boolean).join(' ');
    if (text) this.blocks.push({ kind: 'row', text, code: [], cells, group: this.table, depth: 0 });
  }

  private take(): Inline {
    const taken = this.current;
    this.current = { text: '', code: [] };
    return taken;
  }

  private endBlock(): void {
    const { text, code } = this.take();
    if (text.trim() === '') return;
    this.blocks.push({
      kind: this.listing ? 'code' : 'prose',
      text: text.replace(/^\n+/, '').trimEnd(),
      code,
      language: this.listing?.language,
      group: this.lists[0]?.group,
      depth: this.lists.length,
      marker: this.marker,
    });
    this.marker = undefined;
  }
}

export function sectionBlocks(html: string, anchor: string | null): Block[] {
  const reader = new Reader();
  new Parser(reader).end(sectionHtml(html, anchor));
  return reader.blocks;
}

/** For text that has no HTML, such as an attachment's. */
export function plainBlocks(text: string): Block[] {
  const paragraphs = text.split(/\n\s*\n/).map((paragraph) => paragraph.trim());
  return paragraphs
    .filter(Boolean)
    .map((paragraph) => ({ kind: 'prose', text: paragraph, code: [], depth: 0 }));
}
