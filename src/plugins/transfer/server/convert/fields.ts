import { LIMITS } from '../../../../contracts/limits';
import { type ParsedPage } from '../../../../markdown';
import { applyEdit, checkPageSize, type PageFields } from '../../../content/server/pure';
import type { PlannedPage } from '../plan/plan';

export function clip(text: string, length: number): string {
  return text
    .slice(0, length)
    .replace(/\p{Surrogate}$/u, '')
    .trim();
}

/** A value past its limit is cut, with a warning: that is no reason to lose the page. */
export function fieldsOf(
  parsed: ParsedPage,
  page: PlannedPage,
  markdown: string,
  warn: (message: string) => void,
): PageFields {
  const fit = (what: string, text: string, length: number): string => {
    if (text.length > length) warn(`${what} was cut to ${length} characters.`);
    return clip(text, length);
  };
  const { title = '', description = '', tags = [], language = null, reviewBy = null, frontMatter } = parsed;
  if (tags.length > LIMITS.tagsPerItem) warn(`Only the first ${LIMITS.tagsPerItem} tags were kept.`);
  checkPageSize(markdown);
  const fields = applyEdit(null, {
    slug: page.slug,
    position: page.position,
    title: fit('The title', title, LIMITS.titleLength),
    description: fit('The description', description, LIMITS.descriptionLength),
    tags: tags.slice(0, LIMITS.tagsPerItem).map((tag) => fit('A tag', tag, LIMITS.tagLength)),
    language: page.language ?? language,
    reviewBy,
    frontMatter: page.translationKey ? { ...frontMatter, translationKey: page.translationKey } : frontMatter,
  });
  // A numbered slug may be longer than one that is made from a name, and links already point at it.
  return { ...fields, slug: page.slug, markdown };
}
