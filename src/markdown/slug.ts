const MAX_SLUG_LENGTH = 80;
const SILENT = /['’`\p{Default_Ignorable_Code_Point}]/gu;
const NOT_IN_SLUG =
  /[^\p{L}\p{N}\p{M}\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}_.]+/gu;

function fold(text: string): string {
  return text.normalize('NFKC').toLowerCase().replace(SILENT, '').normalize('NFKC');
}

function tidyDashes(text: string): string {
  return text.replace(/-{2,}/g, '-').replace(/^-|-$/g, '');
}

/** One segment of an address. */
export function slugify(text: string): string {
  const words = fold(text)
    .replace(/(?<=\p{L})\+{1,2}(?![\p{L}\p{N}])/gu, (signs) => '-plus'.repeat(signs.length))
    .replace(/(?<=\p{L})#(?![\p{L}\p{N}])/gu, '-sharp')
    .replace(NOT_IN_SLUG, '-')
    .replace(/(?<![^.-])\.|\.(?![^.-])/g, '-');
  const cut = tidyDashes(words).slice(0, MAX_SLUG_LENGTH);
  return cut.replace(/\p{Surrogate}$/u, '').replace(/[.-]$/, '') || 'untitled';
}

/** A whole path. Empty segments, `.` and `..` are left out. */
export function slugifyPath(path: string): string {
  const segments = path.split(/[/\\]/).filter((segment) => !/^\.{0,2}$/.test(segment.trim()));
  return segments.map(slugify).join('/') || slugify('');
}

/** The id that GitHub and Hugo give a heading. Unlike ours, it keeps runs of dashes. */
export function githubHeadingId(text: string): string {
  return text
    .trim()
    .toLowerCase()
    .replace(SILENT, '')
    .replace(/[^\p{L}\p{N}\p{M}\s_-]/gu, '')
    .replace(/\s/g, '-')
    .normalize('NFC');
}

/** The id of a heading with this text, before repeats in a page are numbered. */
export function headingId(text: string): string {
  return tidyDashes(githubHeadingId(text)) || 'section';
}
