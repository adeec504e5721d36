export type DocumentKind = 'word' | 'pdf' | 'html';

const KINDS: [DocumentKind, RegExp][] = [
  ['word', /\.docx?$/i],
  ['pdf', /\.pdf$/i],
  ['html', /\.(?:html?|xhtml)$/i],
];

export const OLD_WORD = 'It is in the format of Word 97 to 2003, which cannot be read. Save it as .docx';

/** By the file's name. */
export function kindOf(path: string): DocumentKind | undefined {
  return KINDS.find(([, name]) => name.test(path))?.[0];
}

/** Why a file with a document's name is not worth opening, if that shows in the name. */
export function refusalOf(path: string): string | undefined {
  if (/(?:^|\/)~\$[^/]*$/.test(path)) return 'The lock file that Word keeps beside an open document';
  return /\.doc$/i.test(path) ? OLD_WORD : undefined;
}
