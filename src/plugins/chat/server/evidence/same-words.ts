import { isLiteral, isUnspaced, tokensOf } from '../excerpts/terms';

const ARTICLES = new Set(['a', 'an', 'the']);
const SAME: Record<string, string> = { are: 'is', have: 'has', does: 'do' };
/** What holds one of these may limit the rest of its sentence, so it cannot be left out. */
const LIMITING =
  /\b(?:if|unless|except|excluding|but|only|when|while|until|provided|however|although|though|otherwise|not|never|no|since|before|after|for|on|in|per|with|without|deprecated|optional)\b|n['’]t\b/i;
const CLAUSE_BREAK = /, and (?!then\b)|; /;
/** Up to the helping verb: `Keys` in `Keys must not be shared`. Neither `No keys` nor `If keys` is one. */
const SUBJECT =
  /^(?!(?:no|not|none|neither|if|when|unless)\b)([^,]+?) (?:is|are|must|can|cannot|may|should|will|has|have|do|does)\b/i;

export function spelledOut(text: string): string {
  return text
    .replace(/\b(can)(?:not|['’]t)\b/gi, '$1 not')
    .replace(/\bwon['’]t\b/gi, 'will not')
    .replace(/n['’]t\b/gi, ' not');
}

/** The words in their order, but for English articles and number, and for an opening capital. */
function skeleton(text: string): string {
  const words = tokensOf(spelledOut(text)).flatMap((token, at) => {
    if (isUnspaced(token)) return [...token];
    const word = at === 0 && !isLiteral(token) ? token.charAt(0).toLowerCase() + token.slice(1) : token;
    if (ARTICLES.has(word)) return [];
    return Object.hasOwn(SAME, word) ? SAME[word] : word.replace(/(?<=^[a-z]{3,})(?<!s|http)s$/, '');
  });
  return words.join(' ');
}

/** The sentence, and the shorter ones that surely follow from it. Only English ones are taken apart. */
function readings(sentence: string): string[] {
  const bare = sentence.replace(/ \([^()]*\)/g, (aside) =>
    LIMITING.test(aside) || /[^ -~]/.test(aside) ? aside : '',
  );
  const [first = '', second, ...others] = bare.split(CLAUSE_BREAK);
  // With a comma in it, the first part may be the start of a list, or a condition on both.
  if (second === undefined || others.length > 0 || first.includes(',') || !bare.includes(', and '))
    return [sentence, bare];
  const subject = SUBJECT.exec(first)?.[1];
  const isConditional = /\b(?:if|unless|when|only|until)\b/i.test(first);
  return [
    sentence,
    bare,
    ...(LIMITING.test(second) ? [] : [first]),
    ...(subject && !isConditional ? [`${subject} ${second}`] : []),
  ];
}

/**
 * Whether a claim says what a sentence says, in the same words and the same order. Anything looser
 * would need a list of the words that can turn a meaning, in every language.
 */
export function saysTheSame(claim: string, sentence: string): boolean {
  const said = skeleton(claim);
  return readings(sentence).some((reading) => skeleton(reading) === said);
}
