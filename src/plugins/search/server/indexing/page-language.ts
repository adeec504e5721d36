import { detectLanguage } from '../text/detect-language';
import { languageCode } from '../text/dictionaries';
import type { PageText } from './blocks';

/** A collection is English until somebody says otherwise, so its being English tells nothing. */
export function statedLanguage(ofPage: string | null, ofCollection: string): string | null {
  const code = languageCode(ofPage ?? ofCollection);
  return ofPage === null && code === 'en' ? null : code;
}

export function languageOf(page: PageText & { stated: string | null }): string {
  if (page.stated !== null) return page.stated;
  const texts = [page.description, ...page.sections.map(({ text }) => text)].filter((text) => text.trim());
  // A title may be a file's name, or a product's.
  return detectLanguage(texts.length > 0 ? texts.join('\n\n') : page.title);
}
