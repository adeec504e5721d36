import { mdiMenu, mdiMenuOpen, mdiWeatherNight, mdiWhiteBalanceSunny } from '@mdi/js';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useMe } from '../core/hub';
import { site, useIsLive } from '../core/opening';
import { chooseRail, isRailWide } from '../core/rail';
import { place } from '../core/router';
import { useStore } from '../core/store';
import { chooseTheme, theme } from '../core/theme';
import { SearchBar } from '../search/search-bar';
import { Button, IconButton } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { AccountMenu } from './account-menu';
import { Brand, SiteLinks } from './brand';
import { CurrentView } from './current-view';
import { Destinations } from './destinations';
import { Snackbar } from './snackbar';

function ThemeButton({ labelled }: { labelled?: boolean }): VNode {
  const [shade, isLive] = [useStore(theme), useIsLive()];
  const other = isLive && shade === 'dark' ? 'light' : 'dark';
  const icon = other === 'dark' ? mdiWeatherNight : mdiWhiteBalanceSunny;
  const label = `Use the ${other} theme`;
  const toggle = { icon, onClick: (): void => chooseTheme(other) };
  return labelled ? <Button {...toggle}>{label}</Button> : <IconButton {...toggle} label={label} />;
}

function RailButton(): VNode {
  const [chosen, setChosen] = useState(isRailWide);
  const isWide = useIsLive() && chosen;
  function toggle(): void {
    chooseRail(!isWide);
    setChosen(!isWide);
  }
  return (
    <IconButton
      class="on-desktop"
      icon={isWide ? mdiMenuOpen : mdiMenu}
      label={isWide ? 'Collapse the navigation' : 'Expand the navigation'}
      onClick={toggle}
    />
  );
}

export function Shell(): VNode {
  const me = useMe();
  const { segments } = useStore(place);
  const [drawerOpen, setDrawerOpen] = useState(false);
  const main = useRef<HTMLElement>(null);
  const arrived = useRef(false);

  // A link outside the view has led here, so the keyboard and a screen reader go on from the new view.
  useLayoutEffect(() => {
    if (arrived.current && !main.current?.contains(document.activeElement))
      main.current?.focus({ preventScroll: true });
    if (arrived.current && segments[0] !== 'docs') scrollTo(0, 0);
    arrived.current = true;
  }, [segments.join('/')]);

  function skip(): void {
    (main.current?.querySelector<HTMLElement>('article[tabindex]') ?? main.current)?.focus();
  }

  return (
    <div class="shell" lang="en">
      <button type="button" class="skip button button-filled" onClick={skip}>
        Skip to the content
      </button>
      <header class="top-bar">
        <div class="top-start">
          <RailButton />
          <IconButton
            class="on-phone"
            icon={mdiMenu}
            label="Open the navigation"
            onClick={() => setDrawerOpen(true)}
          />
          <Brand />
        </div>
        <SearchBar key={me?.id} />
        <div class="top-end">
          <SiteLinks class="on-desktop" />
          <span class="on-desktop">
            <ThemeButton />
          </span>
          <AccountMenu />
        </div>
      </header>
      <nav class="rail on-desktop" aria-label="Main">
        <Destinations />
      </nav>
      <main ref={main} tabIndex={-1}>
        <CurrentView key={me?.id} />
      </main>
      {drawerOpen && (
        <Dialog sheet title={site.value.name} onClose={() => setDrawerOpen(false)}>
          <nav aria-label="Main">
            <Destinations />
          </nav>
          <SiteLinks />
          <footer>
            <ThemeButton labelled />
          </footer>
        </Dialog>
      )}
      <Snackbar />
    </div>
  );
}
