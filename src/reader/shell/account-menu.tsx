import { mdiCogOutline, mdiHistory, mdiLogout, mdiViewDashboardOutline } from '@mdi/js';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { may, useMe } from '../core/hub';
import { href, place } from '../core/router';
import { openPanel, signOut } from '../core/sign-in';
import { useStore } from '../core/store';
import { attempt } from '../core/use-action';
import { Button, LinkButton } from '../ui/button';
import { useSignInHref } from '../ui/states';

/** No id in a rendered page has a colon. */
const MENU_ID = 'menu:account';

export function AccountMenu(): VNode | null {
  const me = useMe();
  const [view] = useStore(place).segments;
  const menu = useRef<HTMLDivElement>(null);
  const signInHref = useSignInHref();
  if (!me) {
    return view === 'sign-in' ? null : (
      <LinkButton look="filled" href={signInHref}>
        Sign in
      </LinkButton>
    );
  }
  const name = me.name ?? me.email;
  return (
    <>
      <button type="button" class="avatar" popovertarget={MENU_ID} aria-label={`Account of ${name}`}>
        {[...name][0]?.toUpperCase()}
      </button>
      <div ref={menu} id={MENU_ID} class="menu" popover="auto">
        <p>
          <b>{name}</b>
          <small>
            {me.role.replace('-', ' ')} · {me.tenant.name}
          </small>
        </p>
        <div onClick={() => menu.current?.hidePopover()}>
          <LinkButton icon={mdiCogOutline} href={href('/settings')}>
            Settings
          </LinkButton>
          <LinkButton icon={mdiHistory} href={href('/history')}>
            Search history
          </LinkButton>
          {may('Content.Create') && (
            <Button icon={mdiViewDashboardOutline} onClick={() => attempt(openPanel)}>
              Admin panel
            </Button>
          )}
          <Button icon={mdiLogout} onClick={() => attempt(signOut)}>
            Sign out
          </Button>
        </div>
      </div>
    </>
  );
}
