import type { ReactNode } from 'react';
import { paletteOf } from '../../../contracts/accent';
import type { Site } from '../../../contracts/site';
import { shownAccent } from './AccentField';

function Bar({ site, theme }: { site: Site; theme: 'light' | 'dark' }): ReactNode {
  const { primary, onPrimary, tonal, onTonal, frame } = paletteOf(shownAccent(site.accent), theme);
  const logo = (theme === 'dark' && site.darkLogo) || site.logo;
  return (
    <div className="site-bar" data-shade={theme} style={{ background: frame }}>
      {logo && <img src={logo.url} alt="" />}
      <b className="hub-grow hub-clip">{(site.showName || !logo) && site.name}</b>
      <u style={{ color: primary }}>A link</u>
      <span style={{ background: tonal, color: onTonal }}>Chosen</span>
      <span style={{ background: primary, color: onPrimary }}>Sign in</span>
    </div>
  );
}

export function Preview({ site }: { site: Site }): ReactNode {
  return (
    <div className="site-preview" role="img" aria-label="The site’s colours in the light and the dark theme">
      <Bar site={site} theme="light" />
      <Bar site={site} theme="dark" />
    </div>
  );
}
