import type { VNode } from 'preact';
import { site } from '../core/opening';
import { BASE } from '../core/router';
import { useStore } from '../core/store';
import { Logo } from '../ui/logo';

/** A phone's bar has room only for a small picture, and only for the team's own. */
export function Brand(): VNode {
  const { name, showName, logo, icon, home } = useStore(site);
  const href = home?.url ?? BASE;
  return (
    <>
      <a class="brand on-desktop" href={href}>
        <Logo size={30} />
        <span class={showName || !logo ? undefined : 'unseen'} dir="auto">
          {name}
        </span>
      </a>
      {(icon ?? logo) && (
        <a class="brand on-phone" href={href} aria-label={name}>
          {icon ? <img class="logo" src={icon.url} height={28} alt="" /> : <Logo size={28} />}
        </a>
      )}
    </>
  );
}

export function SiteLinks({ class: extra = '' }: { class?: string }): VNode | null {
  const { links } = useStore(site);
  if (links.length === 0) return null;
  return (
    <nav class={`site-links ${extra}`} aria-label="Site links">
      {links.map(({ label, url }, index) => (
        <a key={index} href={url} dir="auto">
          {label}
        </a>
      ))}
    </nav>
  );
}
