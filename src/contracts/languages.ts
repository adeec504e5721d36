/** `pt_BR`, `pt-br` and `pt-BR` are one language. */
export function foldLanguage(language: string): string {
  return language.toLowerCase().replaceAll('_', '-');
}

export function isSameLanguage(a: string, b: string): boolean {
  return foldLanguage(a) === foldLanguage(b);
}

function withoutRegion(language: string): string {
  return foldLanguage(language).replace(/-.*/, '');
}

/** The offered language that is the wanted one, or else that of another region. */
export function closestLanguage(offered: string[], wanted: string): string | undefined {
  return (
    offered.find((language) => isSameLanguage(language, wanted)) ??
    offered.find((language) => withoutRegion(language) === withoutRegion(wanted))
  );
}
