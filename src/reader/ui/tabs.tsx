import type { VNode } from 'preact';

interface TabsProps {
  label: string;
  current: string;
  tabs: { id: string; label: string; href: string }[];
}

/** Each tab has an address of its own, so they are links. */
export function Tabs({ label, current, tabs }: TabsProps): VNode {
  return (
    <nav class="tab-bar" aria-label={label}>
      {tabs.map((tab) => (
        <a key={tab.id} href={tab.href} aria-current={tab.id === current ? 'page' : undefined}>
          {tab.label}
        </a>
      ))}
    </nav>
  );
}
