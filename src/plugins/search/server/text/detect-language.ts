import { languageScores } from './identifier';

/** Prose in a language that cannot be named. */
const UNDETERMINED = 'und';

/** Each with the usual language of the script, and any others that are told from it by their spelling. */
const SCRIPTS = Object.entries({
  Hangul: 'ko',
  Han: 'zh',
  Hiragana: 'ja',
  Katakana: 'ja',
  Cyrillic: 'ru uk bg be sr',
  Arabic: 'ar fa ur ku',
  Devanagari: 'hi mr',
  Greek: 'el',
  Hebrew: 'he',
  Thai: 'th',
  Lao: 'lo',
  Khmer: 'km',
  Myanmar: 'my',
  Armenian: 'hy',
  Georgian: 'ka',
  Bengali: 'bn',
  Gujarati: 'gu',
  Gurmukhi: 'pa',
  Oriya: 'or',
  Tamil: 'ta',
  Telugu: 'te',
  Kannada: 'kn',
  Malayalam: 'ml',
  Sinhala: 'si',
  Tibetan: 'bo',
  Ethiopic: 'am',
}).map(([script, languages]) => ({
  words: new RegExp(`\\p{sc=${script}}[\\p{sc=${script}}\\p{M}]*`, 'gu'),
  languages: languages.split(' '),
}));
const OTHER_LETTER = /(?!\p{sc=Latin})\p{L}/u;
const DENSE_LETTER = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/gu;
const KANA = /[\p{sc=Hiragana}\p{sc=Katakana}]/u;
/** Such a character says as much as this many letters. */
const DENSITY = 3;

/** Prose has spaces around its words, and no capitals inside them. */
const PLAIN_WORD = /^[("“„«¿¡]?(\p{sc=Latin}[\p{Ll}\p{M}'’]*)[)"”“»]?[.,;:!?]?$/u;
/** A text with many of these is English, and spares the identifier. */
const ENGLISH_WORDS = new Set(
  `the and that with this you your from which what how when where why who does are not can should have it its
  if or be by they their there these been were would about into than then each must`.split(/\s+/),
);
const ENGLISH_SHARE = 0.15;

const PARAGRAPHS_READ = 24;
const PARAGRAPH_CHARACTERS = 400;
/** Code and quoted messages are English in any page, so this much of another language decides. */
const FOREIGN_SHARE = 0.3;
/** The least score, and lead over English, of a language. A few words need a wider lead. */
const SURE = { score: 0.62, lead: 0.06, leadOfOneWord: 0.5 };
/** Rare words score low in any language, but then no second language comes near. */
const UNRIVALLED = { score: 0.55, lead: 0.15 };
/** The lead that a language needs over the usual one of its script, in a text of one word. */
const SIBLING_LEAD = 0.05;
const SENTENCE_WORDS = 12;

type Vote = [language: string, letters: number];

function voteByScript(text: string): Vote | null {
  if (!OTHER_LETTER.test(text)) return null;
  const found = SCRIPTS.map(({ words, languages }) => ({
    languages,
    own: text.match(words)?.join(' ') ?? '',
  }));
  const [main] = found.toSorted((a, b) => b.own.length - a.own.length);
  // A lone Greek letter is a symbol.
  if (!main || !/\S\S/.test(main.own)) return null;
  const letters = main.own.length + (DENSITY - 1) * (text.match(DENSE_LETTER)?.length ?? 0);
  const [usual = UNDETERMINED, ...others] = main.languages;
  // Japanese may have more Chinese characters than kana.
  if (usual === 'zh' && KANA.test(text)) return ['ja', letters];
  if (others.length === 0) return [usual, letters];
  const scores = languageScores(main.own);
  const least = (scores.get(usual) ?? 0) + SIBLING_LEAD / main.own.split(' ').length;
  return [[...scores].find(([code, score]) => others.includes(code) && score > least)?.[0] ?? usual, letters];
}

/** Gives a function where it takes the identifier, which is slow, to tell. */
function voteBySpelling(text: string): Vote | (() => Vote) | null {
  const pieces = text.match(/\S+/g) ?? [];
  const words = pieces.flatMap((piece) => PLAIN_WORD.exec(piece)?.[1] ?? []);
  if (words.length === 0 || words.length < pieces.length / 2) return null;
  const prose = words.join(' ');
  const english = words.filter((word) => ENGLISH_WORDS.has(word.toLowerCase())).length;
  if (english >= Math.max(2, ENGLISH_SHARE * words.length)) return ['en', prose.length];
  return () => identify(text, words, english);
}

function identify(text: string, words: string[], english: number): Vote {
  const prose = words.join(' ');
  const distinct = new Set(words).size;
  const scores = languageScores(prose);
  const [[language, score] = [UNDETERMINED, 0], [, second] = ['', 0]] = scores;
  const fits = score >= SURE.score || (score >= UNRIVALLED.score && score - second >= UNRIVALLED.lead);
  const lead = score - (scores.get('en') ?? 0);
  if (fits && lead >= Math.max(SURE.lead, SURE.leadOfOneWord / distinct)) return [language, prose.length];
  const isSentence = distinct >= SENTENCE_WORDS && /\p{Ll} \p{Ll}+[.!?](?:\s|$)/u.test(text);
  const isStrange = isSentence && english === 0 && language !== 'en' && !fits;
  return [isStrange ? UNDETERMINED : 'en', prose.length];
}

function sample(text: string): string[] {
  const paragraphs = text.split(/\n\s*\n/);
  const count = Math.min(paragraphs.length, PARAGRAPHS_READ);
  const chosen = Array.from({ length: count }, (_, place) =>
    (paragraphs[Math.floor((place * paragraphs.length) / count)] ?? '').slice(0, PARAGRAPH_CHARACTERS),
  );
  // Headings and list items are too short to be told one by one.
  return chosen.reduce<string[]>((joined, paragraph) => {
    const last = joined.at(-1);
    if (last === undefined || last.length > PARAGRAPH_CHARACTERS / 4) return [...joined, paragraph];
    return joined.with(-1, `${last} ${paragraph}`);
  }, []);
}

/** The code of a plain text's language. English, unless it is clearly another. */
export function detectLanguage(text: string): string {
  const votes = new Map<string, number>();
  const count = ([language, letters]: Vote): unknown =>
    votes.set(language, (votes.get(language) ?? 0) + letters);
  const open: { vote: () => Vote; most: number }[] = [];
  for (const paragraph of sample(text)) {
    const byScript = voteByScript(paragraph);
    const isMostly = byScript !== null && byScript[1] >= FOREIGN_SHARE * paragraph.length;
    for (const vote of [byScript, isMostly ? null : voteBySpelling(paragraph)]) {
      if (typeof vote === 'function') open.push({ vote, most: paragraph.length });
      else if (vote) count(vote);
    }
  }
  let unread = open.reduce((sum, { most }) => sum + most, 0);
  for (const { vote, most } of open) {
    // English has won, even if all the rest were foreign.
    const all = [...votes.values()].reduce((sum, letters) => sum + letters, unread);
    if ((votes.get('en') ?? 0) > (1 - FOREIGN_SHARE) * all) return 'en';
    count(vote());
    unread -= most;
  }
  const english = votes.get('en') ?? 0;
  votes.delete('en');
  const foreign = [...votes.values()].reduce((sum, letters) => sum + letters, 0);
  const [[language] = ['en']] = [...votes].sort((a, b) => b[1] - a[1]);
  if (foreign < FOREIGN_SHARE * (foreign + english)) return 'en';
  return language;
}
