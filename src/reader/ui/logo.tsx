import type { VNode } from 'preact';

export function Logo({ size }: { size: number }): VNode {
  return (
    <svg viewBox="0 0 96 96" width={size} height={size} aria-hidden="true">
      <rect width="96" height="96" rx="26" fill="#2a5bc7" />
      <path d="M29 32h38M29 48h38M29 64h20" stroke="#fff" stroke-width="9" stroke-linecap="round" />
      <circle cx="65" cy="64" r="5.5" fill="#9fe0d0" />
    </svg>
  );
}
