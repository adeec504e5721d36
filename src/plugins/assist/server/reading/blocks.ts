import type { Token } from 'markdown-it';
import { createParser, type PageBase } from '../../../../markdown';

/** A piece of a page, with the line on which it begins. `text` keeps its line breaks. */
export type Block = { line: number; text: string } & (
  | { kind: 'heading'; level: number }
  | { kind: 'paragraph'; nested: boolean }
  | { kind: 'fence'; info: string }
  | { kind: 'cell' | 'html' | 'other' }
);

/** A link or an image, as its author wrote it. */
export interface Reference {
  line: number;
  target: string;
  isImage: boolean;
  lacksAlt: boolean;
}

export interface Structure {
  blocks: Block[];
  references: Reference[];
  /** Prose and comments without their code spans, where a note to self may stand. */
  remarks: { line: number; text: string }[];
}

const parser = createParser();
const HTML_REFERENCE = /<(a|img)\s[^<>]*>/gi;

export function breaksIn(text: string): number {
  return text.split('\n').length - 1;
}

function textOf(token: Token): string {
  if (token.type.endsWith('break')) return '\n';
  if (token.type === 'text' || token.type === 'code_inline') return token.content;
  return '\n'.repeat(breaksIn(token.content));
}

function htmlReferences(html: string, firstLine: number): Reference[] {
  let line = firstLine;
  let counted = 0;
  return [...html.matchAll(HTML_REFERENCE)].map(({ 0: tag, 1: name = '', index }) => {
    line += breaksIn(html.slice(counted, index));
    counted = index;
    const isImage = name.toLowerCase() === 'img';
    const target = /\s(?:href|src)\s*=\s*["']?([^"'\s>]*)/i.exec(tag)?.[1] ?? '';
    // In HTML, an empty alt says on purpose that an image is decoration.
    return {
      line,
      target: parser.utils.unescapeAll(target),
      isImage,
      lacksAlt: isImage && !/\salt\b/i.test(tag),
    };
  });
}

function readInline(inline: Token, firstLine: number, { references, remarks }: Structure): string {
  let line = firstLine;
  let text = '';
  for (const token of inline.children ?? []) {
    if (token.type === 'html_inline') references.push(...htmlReferences(token.content, line));
    if (token.type === 'link_open' || token.type === 'image') {
      const isImage = token.type === 'image';
      const target = String(token.attrGet(isImage ? 'src' : 'href') ?? '');
      const lacksAlt = isImage && !token.children?.some(({ content }) => content.trim());
      references.push({ line, target, isImage, lacksAlt });
    }
    if (token.type === 'text' || token.type === 'html_inline') remarks.push({ line, text: token.content });
    const piece = textOf(token);
    text += piece;
    line += breaksIn(piece);
  }
  return text;
}

/** Reads a page's body with the renderer's own grammar. `firstLine` is the body's line in its file. */
export function structureOf(body: string, firstLine: number, base: PageBase | undefined): Structure {
  const structure: Structure = { blocks: [], references: [], remarks: [] };
  const { blocks } = structure;
  const tokens = parser.parse(body, { base });
  let line = firstLine;
  for (const [index, token] of tokens.entries()) {
    // Table cells and the titles of callouts have no place of their own.
    if (token.map) line = firstLine + token.map[0];
    const { type, content } = token;
    if (type === 'inline') {
      const text = readInline(token, line, structure);
      const { type: opening, tag = '', level } = tokens[index - 1] ?? {};
      if (opening === 'heading_open')
        blocks.push({ kind: 'heading', line, text: text.trim(), level: +tag.slice(1) });
      else if (opening === 'paragraph_open')
        blocks.push({ kind: 'paragraph', line, text, nested: level !== 0 });
      else blocks.push({ kind: 'cell', line, text });
    } else if (type === 'fence') {
      blocks.push({ kind: 'fence', line, text: content, info: token.info.trim() });
    } else if (type === 'html_block') {
      blocks.push({ kind: 'html', line, text: content });
      for (const reference of htmlReferences(content, line)) structure.references.push(reference);
      structure.remarks.push({ line, text: content });
    } else if (type === 'code_block' || type === 'markup') {
      blocks.push({ kind: 'other', line, text: type === 'markup' ? '' : content });
    }
  }
  return structure;
}
