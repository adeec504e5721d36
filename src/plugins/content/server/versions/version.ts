import { digest } from '../../../../platform/digest';
import type { Section, TocEntry } from '../../../../markdown';

/** What an author writes. `markdown` is the body, without front matter. */
export interface PageFields {
  slug: string;
  title: string;
  description: string;
  tags: string[];
  /** Null takes the collection's. */
  language: string | null;
  position: number | null;
  reviewBy: string | null;
  frontMatter: Record<string, unknown>;
  markdown: string;
}

export const OUTLINE_FIELDS = [
  'slug',
  'title',
  'description',
  'tags',
  'language',
  'position',
  'reviewBy',
  'frontMatter',
] as const;

/** A version without its text. */
export interface VersionOutline extends Omit<PageFields, 'markdown'> {
  contentHash: string;
}

export interface VersionText extends VersionOutline {
  markdown: string;
  html: string;
  toc: TocEntry[];
}

/** All that is stored of a version's content. */
export interface VersionContent extends VersionText {
  sections: Section[];
  links: string[];
}

export interface VersionRef {
  itemId: string;
  number: number;
}

export function pageFields(source: PageFields): PageFields {
  const { slug, title, description, tags, language, position, reviewBy, frontMatter, markdown } = source;
  return { slug, title, description, tags, language, position, reviewBy, frontMatter, markdown };
}

export function hashContent(fields: PageFields): string {
  return digest(pageFields(fields));
}

/** An index entry holds no more. */
const KEY_CHARACTERS = 500;

export function translationKeyOf({ frontMatter }: Pick<PageFields, 'frontMatter'>): string | null {
  const key = frontMatter.translationKey;
  if (typeof key !== 'string' && typeof key !== 'number') return null;
  return [...String(key).trim()].slice(0, KEY_CHARACTERS).join('') || null;
}
