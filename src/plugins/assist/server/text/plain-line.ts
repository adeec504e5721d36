/** A model's words as one line of plain text: what an author accepts must load and link to nothing. */
export function plainLine(text: string): string {
  return text
    .replace(/[\0\p{Surrogate}]/gu, '')
    .replace(/!\[[^\]]*\]\([^)]*\)|<(?:img|\/?a)\b[^>]*>/gi, '')
    .replace(/\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/!(?=\[)|\](?=\()/g, '$& ')
    .replace(/<(?=[a-z/!?])/gi, '< ')
    .replace(/\s+/g, ' ')
    .trim();
}
