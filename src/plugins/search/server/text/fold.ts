/** Letters whose accent Unicode does not keep apart, and spellings that readers use alike. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
  ё: 'е',
};
const SPECIAL_LETTER = new RegExp(`[${Object.keys(PLAIN_LETTERS).join('')}]`, 'g');

/** In other scripts a mark makes another letter (й, が), so it stays. */
const ACCENTED = /([\p{sc=Latin}\p{sc=Greek}\p{sc=Arabic}\p{sc=Hebrew}])\p{Mn}+/gu;
const ASCII = /^[ -~]*$/;

/** Soft hyphens, zero-width spaces and joiners, which typesetting leaves inside words. */
export const INVISIBLE = '[\\u00ad\\u200b-\\u200d\\u2060]';
const INVISIBLES = new RegExp(INVISIBLE, 'g');

/** Lower case, with its accents. */
export function spell(text: string): string {
  return text.replace(INVISIBLES, '').replaceAll('İ', 'i').normalize('NFKC').toLowerCase();
}

/** The form in which text is compared: lower case, with no accents, ligatures or wide letters. */
export function fold(text: string): string {
  if (ASCII.test(text)) return text.toLowerCase();
  return text
    .replace(INVISIBLES, '')
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTED, '$1')
    .normalize('NFC')
    .replace(SPECIAL_LETTER, (letter) => PLAIN_LETTERS[letter] ?? letter);
}
