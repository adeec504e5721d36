type Rule = [british: string, american: string, before: string, after: string];

/** What differs, and patterns for the rest of the word. A made-up word does no harm, since no page holds it. */
const RULES: Rule[] = [
  ['our', 'or', '(?:[a-z]{3,}|od)', '(?:s|ed|ing|ful|less|ites?|abl[ey]|al|hoods?|ers?|i[sz][a-z]+)?'],
  ['is', 'iz', '[a-z]{3,}', '(?:e[sdr]?|ers|ing|ations?|ational|able)'],
  ['ys', 'yz', '[a-z]+l', '(?:e[sdr]?|ers|ing)'],
  ['re', 'er', '[a-z]*(?:cent|met|lit|fib|theat|calib|spect)', 's?'],
  ['red', 'ered', '[a-z]*cent', ''],
  ['ence', 'ense', '(?:lic|def|off|pret)', '[sd]?'],
  ['ogue', 'og', '[a-z]{3,}', 's?'],
  ['ae', 'e', '(?:[a-z]*h|an|leuk|p|orthop|encyclop|arch|gyn|)', '(?:m[aio]|sth|di|ol|col)[a-z]+'],
  ['oe', 'e', '(?:|f|diarrh)', '(?:strogen|dema|sophag|tal|tus|a$)[a-z]*'],
  ['ll', 'l', '[a-z]{2,}[aeo]', '(?:ed|ing|ers?|ors?|ation)'],
  ['l', 'll', '(?:enro|fulfi|insta|ski|disti)', '(?:s|ments?|ful)?'],
  ['mme', 'm', '(?:progra|gra|kilogra)', 's?'],
  ['gement', 'gment', '(?:jud|acknowled|abrid)', 's?'],
  ['ph', 'f', 'sul', '[a-z]+'],
  ['ey', 'ay', 'gr', '(?:s|ed|scale)?'],
  ['e', 'i', 'art', 'facts?'],
  ['c', 'k', 'dis', 's?'],
  ['c', 'k', 's', 'eptic[a-z]*'],
  ['se', 'ce', 'practi', '[sd]?'],
  ['ium', 'um', 'alumin', ''],
  ['eing', 'ing', 'ag', ''],
  ['yre', 'ire', 't', 's?'],
  ['ould', 'old', 'm', '(?:s|ed|ing)?'],
];

const SWAPS = RULES.flatMap(([british, american, before, after]) => [
  { from: new RegExp(`^(${before})${british}(${after})$`), to: `$1${american}$2` },
  { from: new RegExp(`^(${before})${american}(${after})$`), to: `$1${british}$2` },
]);

/** How the other side of the Atlantic may spell an English word. */
export function otherSpellings(word: string): string[] {
  const applying = SWAPS.filter(({ from }) => from.test(word));
  const each = applying.map(({ from, to }) => word.replace(from, to));
  const all = applying.reduce((spelling, { from, to }) => spelling.replace(from, to), word);
  return [...new Set([...each, all])].filter((spelling) => spelling !== word);
}
