import { addCopyButton } from './copy-button';
import { drawWhenNear, type Draw } from './diagrams';
import { makeTabs } from './tabs';

export { reveal } from './tabs';

export interface EnhanceOptions {
  /** Called only when a diagram comes near the screen. Without it, diagrams stay as their source. */
  draw?: Draw;
}

const enhanced = new WeakSet<Element>();

/** Adds behaviour to a rendered page, which reads in full without it. Safe to call again on the same root. */
export function enhance(root: ParentNode, { draw }: EnhanceOptions = {}): void {
  for (const element of Array.from(root.querySelectorAll<HTMLElement>('pre, table, .tabs'))) {
    if (enhanced.has(element)) continue;
    enhanced.add(element);
    if (element.matches('.tabs')) {
      makeTabs(element);
      continue;
    }
    // What can scroll sideways must be reachable by keyboard.
    element.tabIndex = 0;
    if (element.matches('pre:not(.mermaid)')) addCopyButton(element);
    else if (element.matches('.mermaid') && draw) drawWhenNear(element, draw);
  }
}
