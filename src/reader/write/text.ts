import type { EditableFields, Item } from '../../contracts/items';

/** The form's fields, as typed. */
export interface Text {
  collectionId: string;
  title: string;
  tags: string;
  markdown: string;
}

export function textOf(item: Item | null): Text {
  const { collectionId = '', title = '', tags = [], markdown = '' } = item ?? {};
  return { collectionId, title, tags: tags.join(', '), markdown };
}

export function sameText(one: Text, other: Text): boolean {
  return one.title === other.title && one.tags === other.tags && one.markdown === other.markdown;
}

/** An untouched field is left out: pasted front matter can then fill it, and a tag with a comma stays whole. */
export function changesOf(text: Text, stored: Text): EditableFields & { markdown: string } {
  const tags = text.tags.split(',').map((tag) => tag.trim());
  return {
    markdown: text.markdown,
    ...(text.title !== stored.title && text.title.trim() !== '' && { title: text.title }),
    ...(text.tags !== stored.tags && { tags: tags.filter(Boolean) }),
  };
}

/** Whether the item is a draft, and not a published version that has none yet. */
export function isDraft({ status }: Item): boolean {
  return status !== 'published' && status !== 'archived';
}
