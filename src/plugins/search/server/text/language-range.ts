/** The tags that count as one language, in lower case and with hyphens. */
export interface LanguageRange {
  /** The tag that was asked for. */
  tag: string;
  /** Tags that match by themselves. */
  whole: string[];
  /** Tags that match with any further subtags too. */
  starts: string[];
}

function localeOf(tag: string): Intl.Locale | null {
  try {
    return new Intl.Locale(tag);
  } catch {
    // Such as a language's name, which a page may state in place of its code.
    return null;
  }
}

function spell(...subtags: (string | undefined)[]): string {
  return subtags.filter(Boolean).join('-').toLowerCase();
}

/**
 * `pt` takes in `pt-BR`, and `pt-BR` takes in plain `pt` but not `pt-PT`. A wider tag counts only when it is
 * written in the same script, so `zh-TW` takes in `zh-Hant` but not `zh`.
 */
export function languageRange(language: string): LanguageRange {
  const tag = language.toLowerCase().replaceAll('_', '-');
  const asked = localeOf(tag);
  if (!asked?.script && !asked?.region) return { tag, whole: [], starts: [tag] };
  const { language: primary, script, region } = asked.maximize();
  const isUsualScript = localeOf(primary)?.maximize().script === script;
  return {
    tag,
    whole: [spell(primary, script), ...(isUsualScript ? [primary] : [])],
    starts: [...new Set([tag, spell(primary, region), spell(primary, script, region)])],
  };
}
