import { storable } from '../clean-text';
import { isRemote } from '../links/resolve';
import type { Rendered, Section, TocEntry } from '../types';
import { BLOCK_TAGS } from './allow-list';
import { unescapeHtml } from './escape';

// These patterns read only the sanitiser's output, where `<` and `>` stand nowhere but around a tag.
const TAG = /<(\/?)(\w+)([^>]*)>/g;
const HEADING = /<h([1-6])[^<>]*? id="([^"]*)"[^<>]*>([^]*?)<\/?h[1-6][^>]*>/g;
const ADDRESS = /<\w+[^<>]*? (?:href|src)="([^"]+)"/g;
const FOOTNOTE_MARK =
  /<sup class="footnote-ref"><a[^>]*>\d+<\/a><\/sup>|<a [^<>]*class="footnote-backref">[^<]*<\/a>/g;
const NOT_LISTED = /^<[^>]* class="(?:no-toc|tab-label)"/;
const BADGE = /<span class="badge">[^<]*<\/span>/g;
/** A heading is copied into every section below it. */
const MAX_HEADING_LENGTH = 500;

function collapse(html: string): string {
  return unescapeHtml(html)
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();
}

export function headingText(html: string): string {
  const words = (part: string): string => collapse(part.replaceAll('<br />', ' ').replace(TAG, ''));
  const plain = html.replace(FOOTNOTE_MARK, '');
  const text =
    words(plain.replace(BADGE, '')) || words(plain) || collapse(/ alt="([^"]*)"/.exec(plain)?.[1] ?? '');
  return storable(text.slice(0, MAX_HEADING_LENGTH));
}

function plainText(source: string): string {
  const html = source.replace(FOOTNOTE_MARK, '');
  const blocks: string[] = [];
  let block = '';
  let from = 0;
  let inCode = false;
  const endBlock = (): void => {
    const text = inCode ? unescapeHtml(block).replace(/^\n+/, '').trimEnd() : collapse(block);
    if (text) blocks.push(text);
    block = '';
  };
  for (const match of html.matchAll(TAG)) {
    const [tag, closing, name = '', attributes = ''] = match;
    block += html.slice(from, match.index);
    from = match.index + tag.length;
    if (BLOCK_TAGS.has(name)) endBlock();
    if (name === 'pre') inCode = !closing;
    else if (name === 'br' || name === 'td' || name === 'th') block += '\n';
    else if (name === 'img') block += ` ${/ alt="([^"]*)"/.exec(attributes)?.[1] ?? ''} `;
  }
  block += html.slice(from);
  endBlock();
  return blocks.join('\n\n');
}

function localLinks(html: string): string[] {
  const addresses = Array.from(html.matchAll(ADDRESS), (match) => unescapeHtml(match[1] ?? ''));
  return [...new Set(addresses)].filter((address) => !isRemote(address));
}

/** Reads the contents list, sections and links from the finished HTML, so that they cannot differ from it. */
export function outline(html: string): Omit<Rendered, 'html'> {
  const toc: TocEntry[] = [];
  const sections: Section[] = [];
  let above: TocEntry[] = [];
  let heading: string | null = null;
  let from = 0;
  const endSection = (end: number): void => {
    const text = plainText(html.slice(from, end));
    const id = above.at(-1)?.id ?? null;
    if (id !== null || text) sections.push({ id, headings: above.map((entry) => entry.text), text });
  };
  for (const match of html.matchAll(HEADING)) {
    const entry = {
      level: Number(match[1]),
      text: headingText(match[3] ?? ''),
      id: unescapeHtml(match[2] ?? ''),
    };
    if (!entry.text) continue;
    endSection(match.index);
    heading ??= entry.level === 1 ? entry.text : null;
    // The reader takes a first entry of level one for the page's title.
    if (entry.level === 1 || !NOT_LISTED.test(match[0])) toc.push(entry);
    above = [...above.filter(({ level }) => level < entry.level), entry];
    from = match.index + match[0].length;
  }
  endSection(html.length);
  const links = localLinks(html.replace(FOOTNOTE_MARK, ''));
  return { toc, sections, links, heading };
}
