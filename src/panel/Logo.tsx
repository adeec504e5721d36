import type { ReactNode } from 'react';

export function Logo(): ReactNode {
  return (
    <svg width={32} height={32} viewBox="0 0 32 32" aria-hidden>
      <rect width={32} height={32} rx={9} fill="var(--buttonPrimary600)" />
      <path d="M9 10.5h14M9 16h14M9 21.5h8" stroke="#fff" strokeWidth={2.6} strokeLinecap="round" />
    </svg>
  );
}
