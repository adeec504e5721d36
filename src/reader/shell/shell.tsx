import { mdiMenu, mdiMenuOpen, mdiWeatherNight, mdiWhiteBalanceSunny } from '@mdi/js';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { PRODUCT_NAME } from '../../contracts/reader';
import { useMe } from '../core/hub';
import { BASE, place } from '../core/router';
import { recall, remember } from '../core/storage';
import { useStore } from '../core/store';
import { chooseTheme, theme } from '../core/theme';
import { SearchBar } from '../search/search-bar';
import { Button, IconButton } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Logo } from '../ui/logo';
import { AccountMenu } from './account-menu';
import { CurrentView } from './current-view';
import { Destinations } from './destinations';
import { Snackbar } from './snackbar';

function ThemeButton({ labelled }: { labelled?: boolean }): VNode {
  const other = useStore(theme) === 'dark' ? 'light' : 'dark';
  const icon = other === 'dark' ? mdiWeatherNight : mdiWhiteBalanceSunny;
  const label = `Use the ${other} theme`;
  const toggle = { icon, onClick: (): void => chooseTheme(other) };
  return labelled ? <Button {...toggle}>{label}</Button> : <IconButton {...toggle} label={label} />;
}

export function Shell(): VNode {
  const me = useMe();
  const { segments } = useStore(place);
  const [wideRail, setWideRail] = useState(recall<boolean>('wide-rail') ?? false);
  const [drawerOpen, setDrawerOpen] = useState(false);
  const main = useRef<HTMLElement>(null);
  const arrived = useRef(false);

  // A link outside the view has led here, so the keyboard and a screen reader go on from the new view.
  useLayoutEffect(() => {
    if (arrived.current && !main.current?.contains(document.activeElement))
      main.current?.focus({ preventScroll: true });
    if (segments[0] !== 'docs') scrollTo(0, 0);
    arrived.current = true;
  }, [segments.join('/')]);

  function toggleRail(): void {
    remember('wide-rail', !wideRail);
    setWideRail(!wideRail);
  }

  function skip(): void {
    (main.current?.querySelector<HTMLElement>('article[tabindex]') ?? main.current)?.focus();
  }

  return (
    <div class={wideRail ? 'shell shell-wide' : 'shell'}>
      <button type="button" class="skip button button-filled" onClick={skip}>
        Skip to the content
      </button>
      <header class="top-bar">
        <div class="top-start">
          <IconButton
            class="on-desktop"
            icon={wideRail ? mdiMenuOpen : mdiMenu}
            label={wideRail ? 'Collapse the navigation' : 'Expand the navigation'}
            onClick={toggleRail}
          />
          <IconButton
            class="on-phone"
            icon={mdiMenu}
            label="Open the navigation"
            onClick={() => setDrawerOpen(true)}
          />
          <a class="brand on-desktop" href={BASE}>
            <Logo size={30} />
            {PRODUCT_NAME}
          </a>
        </div>
        <SearchBar key={me?.id} />
        <div class="top-end">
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
        <Dialog sheet title={PRODUCT_NAME} onClose={() => setDrawerOpen(false)}>
          <nav aria-label="Main">
            <Destinations />
          </nav>
          <footer>
            <ThemeButton labelled />
          </footer>
        </Dialog>
      )}
      <Snackbar />
    </div>
  );
}
