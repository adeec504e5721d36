import type { VNode } from 'preact';
import { site } from '../core/opening';
import { useStore } from '../core/store';

function ProductLogo({ size }: { size: number }): VNode {
  return (
    <svg class="logo" viewBox="0 0 96 96" width={size} height={size} aria-hidden="true">
      <rect width="96" height="96" rx="26" class="logo-ground" />
      <path d="M29 32h38M29 48h38M29 64h20" class="logo-lines" stroke-width="9" stroke-linecap="round" />
      <circle cx="65" cy="64" r="5.5" class="logo-dot" />
    </svg>
  );
}

/** It says nothing to a screen reader, so the site's name has to stand beside it. */
export function Logo({ size }: { size: number }): VNode {
  const { logo, darkLogo } = useStore(site);
  if (!logo) return <ProductLogo size={size} />;
  return (
    <>
      <img class={darkLogo ? 'logo logo-light' : 'logo'} src={logo.url} height={size} alt="" />
      {darkLogo && <img class="logo logo-dark" src={darkLogo.url} height={size} alt="" />}
    </>
  );
}
