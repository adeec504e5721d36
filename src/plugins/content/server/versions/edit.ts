import { EditableFields } from '../../../../contracts/items';
import { LIMITS } from '../../../../contracts/limits';
import { invalid, tooLarge, validate } from '../../../../platform/problem';
import { MARKDOWN_LIMITS, parsePage, slugifyPath } from '../../../../markdown';
import type { PageFields } from './version';

/** An empty title or slug is filled when the version is built. */
const BLANK: PageFields = {
  slug: '',
  title: '',
  description: '',
  tags: [],
  language: null,
  position: null,
  reviewBy: null,
  frontMatter: {},
  markdown: '',
};

export function checkPageSize(markdown: string): void {
  if (Buffer.byteLength(markdown) > LIMITS.pageBytes) throw tooLarge('The page', LIMITS.pageBytes);
}

function fromFrontMatter(file: string): EditableFields {
  checkPageSize(file);
  const { body, frontMatter, warnings: _warnings, ...fields } = parsePage(file);
  const hasBlock = Object.keys({ ...fields, ...frontMatter }).length > 0;
  return {
    ...validate(EditableFields, fields, 'markdown'),
    ...(hasBlock && { frontMatter }),
    markdown: body,
  };
}

export function checkedSlug(slug: string): string {
  const path = slugifyPath(slug);
  if (path.split('/').length > LIMITS.slugDepth)
    throw invalid('slug', `Nested deeper than ${LIMITS.slugDepth} folders`);
  if (path.length > LIMITS.slugLength) throw invalid('slug', `Longer than ${LIMITS.slugLength} characters`);
  return path;
}

function withoutRepeats(tags: string[]): string[] {
  const folded = tags.map((tag) => tag.toLowerCase());
  return tags.filter((tag, index) => folded.indexOf(tag.toLowerCase()) === index);
}

/** The page after an edit. What the edit leaves out comes from its front matter, and then from `base`. */
export function applyEdit(base: PageFields | null, { markdown, ...named }: EditableFields): PageFields {
  const page = base ?? BLANK;
  const given = Object.fromEntries(Object.entries<unknown>(named).filter(([, value]) => value !== undefined));
  const edit: EditableFields = { ...(markdown !== undefined && fromFrontMatter(markdown)), ...given };
  if (Buffer.byteLength(JSON.stringify(edit.frontMatter ?? {})) > MARKDOWN_LIMITS.frontMatterBytes) {
    throw tooLarge('The front matter', MARKDOWN_LIMITS.frontMatterBytes);
  }
  const merged = { ...page, ...edit };
  return {
    ...merged,
    slug: edit.slug === undefined || edit.slug === page.slug ? page.slug : checkedSlug(edit.slug),
    title: merged.title.replace(/\s+/g, ' '),
    description: merged.description ?? '',
    tags: withoutRepeats(merged.tags),
  };
}
