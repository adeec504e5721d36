import type { StateInline } from 'markdown-it';
import { pageAddress } from '../links/resolve';
import { headingId, slugifyPath } from '../slug';
import type { PageBase } from '../types';
import type { InlineSyntax } from './rules';

export interface Wikilink {
  /** The page or file, with its `#heading`. */
  target: string;
  text: string;
  isImage: boolean;
  width?: string;
}

export const WIKILINK = /(!?)\[\[(?!\s)([^[\]\n]{1,1000})\]\](?!\()/y;
const IMAGE_FILE = /\.(?:png|jpe?g|gif|svg|webp|avif|bmp)(?:#.*)?$/i;

export function readWikilink([, bang, inner = '']: RegExpExecArray): Wikilink {
  const [target = '', ...labels] = inner.split(/\\?\|/).map((part) => part.trim());
  const isImage = bang === '!' && IMAGE_FILE.test(target);
  const width = isImage ? /^(\d+)(?:x\d+)?$/.exec(labels.at(-1) ?? '')?.[1] : undefined;
  if (width) labels.pop();
  const name = isImage ? '' : target.replace(/^#\^?/, '').replace(/#\^?/g, ' > ');
  return { target, text: labels.join('|') || name, isImage, width };
}

export function wikilinkAddress(target: string, base: PageBase | undefined): string {
  const [page = '', ...headings] = target.split('#');
  const fragment = headings.length > 0 ? `#${encodeURIComponent(headingId(headings.at(-1) ?? ''))}` : '';
  if (!page) return fragment;
  if (!base) return encodeURI(slugifyPath(page)) + fragment;
  return pageAddress(page, page.startsWith('.') ? base.slug.split('/').slice(0, -1) : [], base) + fragment;
}

/** In CommonMark, `[[label]]` is a reference link in brackets when the label is defined. */
export function isReference(label: string, { env, md }: Pick<StateInline, 'env' | 'md'>): boolean {
  return env.references?.[md.utils.normalizeReference(label)] !== undefined;
}

export const wikilink: InlineSyntax = {
  firsts: '![',
  pattern: WIKILINK,
  applies: (match, state) => !isReference(match[2] ?? '', state),
  emit(match, state) {
    const { target, text, isImage, width } = readWikilink(match);
    const label = new state.Token('text', '', 0);
    label.content = text;
    const token = isImage ? state.push('image', 'img', 0) : state.push('link_open', 'a', 1);
    token.markup = 'wiki';
    token.info = target;
    if (isImage) {
      token.attrs = [
        ['src', state.md.normalizeLink(target)],
        ['alt', ''],
      ];
      if (width) token.attrSet('width', width);
      token.children = [label];
    } else {
      token.attrSet('href', wikilinkAddress(target, state.env.base as PageBase | undefined));
      state.pending = text;
      state.push('link_close', 'a', -1);
    }
  },
};
