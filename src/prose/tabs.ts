import { create } from './create';

const selectors = new WeakMap<Element, () => void>();
let tabCount = 0;

/** Opens the tabs and folded callouts around an element, so that it can be scrolled to. */
export function reveal(element: Element): void {
  for (let box: Element | null = element; box; box = box.parentElement) {
    selectors.get(box)?.();
    if (box instanceof HTMLDetailsElement) box.open = true;
  }
}

function tabFor(panel: HTMLElement): HTMLButtonElement {
  const label = panel.querySelector('.tab-label')?.textContent?.trim();
  // No heading's id has a colon.
  const tab = create('button', { type: 'button', id: `tab:${++tabCount}`, textContent: label || 'Tab' });
  panel.id ||= `${tab.id}:panel`;
  tab.setAttribute('role', 'tab');
  tab.setAttribute('aria-controls', panel.id);
  panel.setAttribute('role', 'tabpanel');
  panel.setAttribute('aria-labelledby', tab.id);
  return tab;
}

export function makeTabs(group: HTMLElement): void {
  const panels = Array.from(group.querySelectorAll<HTMLElement>(':scope > .tab'));
  const tabs = panels.map(tabFor);
  const list = create('div', { className: 'tab-list' });
  list.setAttribute('role', 'tablist');
  list.append(...tabs);
  panels[0]?.before(list);

  function select(chosen: number): void {
    tabs.forEach((tab, index) => {
      tab.setAttribute('aria-selected', String(index === chosen));
      tab.tabIndex = index === chosen ? 0 : -1;
      if (index === chosen) panels[index]?.removeAttribute('hidden');
      // The browser's own search still finds the text, and fires `beforematch`.
      else panels[index]?.setAttribute('hidden', 'until-found');
    });
  }

  panels.forEach((panel, index) => {
    const show = (): void => select(index);
    selectors.set(panel, show);
    panel.addEventListener('beforematch', show);
    tabs[index]?.addEventListener('click', show);
    tabs[index]?.addEventListener('keydown', (event) => {
      const forward = getComputedStyle(list).direction === 'rtl' ? -1 : 1;
      const moves = { ArrowRight: index + forward, ArrowLeft: index - forward, Home: 0, End: -1 };
      if (!(event.key in moves) || event.altKey) return;
      event.preventDefault();
      const next = (moves[event.key as keyof typeof moves] + tabs.length) % tabs.length;
      select(next);
      tabs[next]?.focus();
    });
  });
  select(0);
}
