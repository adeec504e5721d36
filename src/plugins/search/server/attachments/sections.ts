import type { PagedSection } from '../indexing/blocks';
import { splitText } from '../text/split';

export function firstCharacters(
  sections: PagedSection[],
  limit: number,
): { kept: PagedSection[]; isCut: boolean } {
  const kept: PagedSection[] = [];
  let room = limit;
  for (const section of sections) {
    if (room > 0) kept.push({ ...section, text: section.text.slice(0, room).replace(/\p{Surrogate}$/u, '') });
    room -= section.text.length;
  }
  return { kept, isCut: room < 0 };
}

/** The sections in order, in portions of at most `limit` characters. A longer one is cut. */
export function inPortions(sections: PagedSection[], limit: number): PagedSection[][] {
  const portions: PagedSection[][] = [];
  let room = -1;
  for (const section of sections) {
    for (const { start, end } of splitText(section.text, limit)) {
      const size = Math.min(limit, end - start + section.headings.join('').length);
      if (size > room) {
        portions.push([]);
        room = limit;
      }
      portions.at(-1)?.push({ ...section, text: section.text.slice(start, end) });
      room -= size;
    }
  }
  return portions;
}
