import type { Section } from '../../../../markdown';
import { splitText } from '../text/split';

/** In an attachment, it may stand on a numbered page. */
export type PagedSection = Section & { page?: number | null };

export interface PageText {
  title: string;
  description: string;
  tags: string[];
  sections: PagedSection[];
}

/** A section, or a piece of a long one: the unit of snippets and of phrase matching. */
export interface Block {
  anchor: string | null;
  page: number | null;
  headings: string[];
  text: string;
  /** Its section's own heading, on the first piece only. */
  heading: string;
}

const BLOCK_CHARACTERS = 2_000;

/** Never empty: a page with no text has one empty block. */
export function blocksOf({ title, description, sections }: PageText): Block[] {
  const addsText = description !== '' && !sections.some((section) => section.text.includes(description));
  const lead: PagedSection[] =
    addsText || sections.length === 0 ? [{ id: null, headings: [], text: description }] : [];
  return [...lead, ...sections].flatMap(({ id, headings, text, page = null }) =>
    splitText(text, BLOCK_CHARACTERS).map(({ start, end }) => {
      const heading = start === 0 ? (headings.at(-1) ?? '') : '';
      // A title counts the same whether it stands in the first heading or in front matter.
      return {
        anchor: id,
        page,
        headings,
        text: text.slice(start, end),
        heading: heading === title ? '' : heading,
      };
    }),
  );
}
