import type { PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { ArrangedPage } from './arrange';
import { around, isTextBlock, type TextBlock } from './layout';
import { isMostly, lineOf } from './lines';
import { type Destination, placeOf } from './links';
import { LEADER } from './markers';

export interface Bookmark {
  title: string;
  page: number;
  level: number;
}

interface OutlineItem {
  title: string;
  dest: Destination;
  items: OutlineItem[];
}

const DEEPEST = 6;
const NUMBERED = /^(?:\d{1,2}|[A-Z](?=\.\d))((?:\.\d{1,2})*)\.?\s/;
const CONTENTS =
  /^(?:(?:table of )?contents|inhalt(?:sverzeichnis)?|table des matières|sommaire|[ií]ndice|inhoud(?:sopgave)?|содержание|оглавление|目 ?[录錄次]|목차)$/i;

export async function readOutline(pdf: PDFDocumentProxy): Promise<Bookmark[]> {
  const bookmarks: Bookmark[] = [];
  async function walk(items: OutlineItem[], level: number): Promise<void> {
    for (const { title, dest, items: inner } of level > DEEPEST ? [] : items) {
      const place = await placeOf(pdf, dest);
      if (place) bookmarks.push({ title, page: place.page, level });
      await walk(inner, level + 1);
    }
  }
  await walk((await pdf.getOutline()) ?? [], 1);
  return bookmarks;
}

export function wordsOf({ marker, lines }: TextBlock): string {
  return [marker ?? [], lines.map(({ text }) => text)].flat().join(' ');
}

function sizeOf({ lines }: TextBlock): number {
  return Math.round(lines[0]?.size ?? 0);
}

function styleOf(block: TextBlock): number {
  return sizeOf(block) + (isMostly(block.lines, 'isBold') ? 0.5 : 0);
}

function promote(block: TextBlock, level: number): void {
  const [line] = block.lines;
  const first = line?.spans[0];
  if (block.marker && line && first) {
    const number = { ...first, text: `${block.marker} `, left: first.left - 1, right: first.left };
    block.lines[0] = lineOf([number, ...line.spans]);
  }
  Object.assign(block, { kind: 'heading', level, marker: undefined });
}

function markBookmarked({ blocks }: ArrangedPage, { title, level }: Bookmark): void {
  const plain = (text: string): string =>
    text
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, '');
  const wanted = plain(title);
  const isTitle = (text: string): boolean =>
    plain(text).endsWith(wanted) &&
    /^(?:\p{L}{0,9}\d+|[ivx]*|\p{L})$/u.test(plain(text).slice(0, -wanted.length));
  const open = blocks.filter(isTextBlock).filter(({ kind }) => wanted && kind !== 'heading');
  const [whole] = open.filter((block) => isTitle(wordsOf(block))).sort((a, b) => styleOf(b) - styleOf(a));
  if (whole) return promote(whole, level);
  const run = open.find((block) => block.kind === 'paragraph' && isTitle(block.lines[0]?.text ?? ''));
  if (!run) return;
  const lines = run.lines.splice(0, 1);
  blocks.splice(blocks.indexOf(run), 0, { kind: 'heading', ...around(lines), lines, level });
}

function looksLikeHeading(block: TextBlock, bodySize: number): boolean {
  const words = wordsOf(block);
  const isNumbered = block.kind === 'item' && /^\d/.test(words);
  if ((block.kind !== 'paragraph' && !isNumbered) || block.lines.length > 3 || words.length > 200)
    return false;
  const letters = words.match(/\p{L}/gu)?.length ?? 0;
  if (letters < Math.max(2, words.length * 0.4) || words.search(LEADER) >= 0) return false;
  if (block.lines.some(({ spans }) => spans.some(({ isTilted, link }) => isTilted || link?.startsWith('#'))))
    return false;
  if (sizeOf(block) >= bodySize * 1.15) return !/[.,;。]$/.test(words) || words.length < 40;
  const isCaption = /^\p{L}+\.? \d[\d.-]*[:.]/u.test(words);
  const isShort = block.lines.length === 1 && words.length < 80 && !/[.,;:。]$/.test(words);
  return isShort && !isCaption && sizeOf(block) >= bodySize - 0.5 && isMostly(block.lines, 'isBold');
}

/** Marks the headings that the outline names, then those that their type shows, at the level of their like. */
export function markHeadings(pages: ArrangedPage[], outline: Bookmark[], bodySize: number): void {
  const texts = (): TextBlock[] => pages.flatMap(({ blocks }) => blocks.filter(isTextBlock));
  const isTagged = texts().some(({ kind }) => kind === 'heading');
  for (const bookmark of isTagged ? [] : outline) {
    const page = pages[bookmark.page - 1];
    if (page) markBookmarked(page, bookmark);
  }
  const known = texts().filter(({ kind }) => kind === 'heading');
  const levels = new Map(known.toReversed().map((block) => [styleOf(block), block.level ?? 1]));
  const found = texts().filter(
    (block) => looksLikeHeading(block, bodySize) && (!isTagged || sizeOf(block) >= bodySize * 1.3),
  );
  let level = known.length > 0 ? -1 : 0;
  for (const style of [...new Set([...known, ...found].map(styleOf))].sort((a, b) => b - a)) {
    level =
      levels.get(style) ??
      (style > Math.max(...known.slice(0, 1000).map(styleOf), 0) && known.length > 0 ? 0 : level + 1);
    levels.set(style, level);
  }
  // Within one style, `2.1` lies under `2`.
  const depthOf = (block: TextBlock): number | undefined =>
    NUMBERED.exec(wordsOf(block))?.[1]?.split('.').length;
  const shallowest = new Map<number, number>();
  for (const block of found)
    shallowest.set(
      styleOf(block),
      Math.min(shallowest.get(styleOf(block)) ?? DEEPEST, depthOf(block) ?? DEEPEST),
    );
  for (const block of found) {
    const deeper = Math.max(0, (depthOf(block) ?? 0) - (shallowest.get(styleOf(block)) ?? 0));
    promote(block, (levels.get(styleOf(block)) ?? 1) + deeper);
  }
}

/** Takes the title off the first page, if one heading there stands above all others or is the `stated` one, and numbers the rest from 2. */
export function takeTitle(pages: ArrangedPage[], stated: string | undefined): TextBlock | undefined {
  const headings = pages
    .flatMap(({ blocks }) => blocks.filter(isTextBlock))
    .filter(({ kind }) => kind === 'heading');
  const front = pages.find(({ blocks }) => blocks.some(isTextBlock))?.blocks ?? [];
  const [largest] = headings.filter((block) => front.includes(block)).sort((a, b) => sizeOf(b) - sizeOf(a));
  const isAbove = (other: TextBlock): boolean =>
    other === largest ||
    (other.level ?? 0) > (largest?.level ?? 0) ||
    sizeOf(other) < sizeOf(largest ?? other);
  const isEarly =
    largest && front.slice(0, front.indexOf(largest)).filter(isTextBlock).map(wordsOf).join('').length < 300;
  const isCover =
    headings[0] === largest &&
    pages.length > 2 &&
    front.filter(isTextBlock).map(wordsOf).join('').length < 300;
  const isSection = largest && (NUMBERED.test(wordsOf(largest)) || CONTENTS.test(wordsOf(largest)));
  const title =
    isEarly && (headings.every(isAbove) || isCover || wordsOf(largest) === stated) && !isSection
      ? largest
      : undefined;
  if (title) front.splice(front.indexOf(title), 1);
  const rest = headings.filter((block) => block !== title);
  // No level is skipped.
  const above: number[] = [];
  for (const block of rest) {
    const level = Math.max(block.level ?? 1, 1);
    while ((above.at(-1) ?? -1) >= level) above.pop();
    block.level = Math.min(DEEPEST, above.push(level) + 1);
  }
  return title;
}
