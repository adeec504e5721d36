const languageNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

/** A language as sites write one (`pt_br`, `zh-hans`), as a tag (`pt-BR`, `zh-Hans`). Undefined if it is none. */
export function languageTag(written: string | undefined): string | undefined {
  const code = written?.replaceAll('_', '-') ?? '';
  if (!/^[a-z]{2,3}(?:-[a-z\d]{2,8}){0,2}$/i.test(code)) return undefined;
  try {
    const [tag = ''] = Intl.getCanonicalLocales(code);
    return languageNames.of(tag.split('-', 1)[0] ?? '') ? tag : undefined;
  } catch {
    return undefined;
  }
}
