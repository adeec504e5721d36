const WORD = /(?:[^\s"'{]+|"[^"]*"|'[^']*'|\{[^{}]*\}|["'{])+/g;
const OPTION =
  /^(?:[\w-]+=|\{|(?:lines|wrap|expandable|twoslash|diff|nocopy|showLineNumbers|\[expandable\])$)/;
const MAX_INFO_LENGTH = 500;

/** Mintlify takes for a fence's title whatever follows the language and is no option. */
export function splitBareTitle(info: string): { language: string; title: string; options: string[] } {
  const [language = '', ...words] = info.slice(0, MAX_INFO_LENGTH).match(WORD) ?? [];
  return {
    language,
    title: words
      .filter((word) => !OPTION.test(word))
      .join(' ')
      .replace(/^(["'])(.*)\1$/, '$2'),
    options: words.filter((word) => OPTION.test(word)),
  };
}
