import { paletteOf } from '../../../../contracts/accent';
import { ASSET_PATH } from '../../../../contracts/reader';
import { hubVersion } from '../../../../platform/version';

/** A file, since the reader's policy allows no inline style. A later release may make other colours of it. */
export function accentSheetUrl(accent: string): string {
  return `${ASSET_PATH}accent-${accent.slice(1)}.css?${hubVersion()}`;
}

function rules(accent: string, theme: 'light' | 'dark', root: string): string {
  const { primary, onPrimary, tonal, onTonal, frame, field } = paletteOf(accent, theme);
  return `${root} { --primary: ${primary}; --on-primary: ${onPrimary}; --tonal: ${tonal}; --on-tonal: ${onTonal}; --frame: ${frame}; --surface-high: ${field} }
${root} .prose { --prose-link: ${primary} }
`;
}

/** The style sheet that has this name, if it is an accent's. */
export function accentSheet(name: string): string | undefined {
  const digits = /^accent-([\da-f]{6})\.css$/.exec(name)?.[1];
  if (digits === undefined) return undefined;
  const accent = `#${digits}`;
  return rules(accent, 'light', ':root') + rules(accent, 'dark', ":root[data-theme='dark']");
}
