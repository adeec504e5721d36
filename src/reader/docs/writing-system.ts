const RIGHT_TO_LEFT = ['Adlm', 'Arab', 'Hebr', 'Nkoo', 'Rohg', 'Syrc', 'Thaa'];

/** The hub takes codes that `Intl` refuses, such as `en_us_old`. */
function localeOf(language: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(language.replaceAll('_', '-'));
  } catch {
    return undefined;
  }
}

/** The attributes of an element whose text is in the language. */
export function written(language: string): { lang: string; dir: 'ltr' | 'rtl' } {
  const script = localeOf(language)?.maximize().script ?? '';
  return { lang: language.replaceAll('_', '-'), dir: RIGHT_TO_LEFT.includes(script) ? 'rtl' : 'ltr' };
}

/** What those who speak it call it. */
export function ownName(language: string): string {
  const code = localeOf(language)?.baseName;
  if (code === undefined) return language;
  const names = new Intl.DisplayNames([code, 'en'], { type: 'language', languageDisplay: 'standard' });
  return (names.of(code) ?? language).replace(/^./u, (first) => first.toLocaleUpperCase(code));
}
