import type { HtmlRule } from '../html';
import { oneLine } from '../html/blocks';
import { all, type HtmlElement } from '../html/dom';

export const BADGE_RULE: HtmlRule = {
  selector: 'span.badge',
  write: (content) => (content.trim() ? `<span class="badge">${oneLine(content)}</span>` : ''),
};

/** Makes a badge of each label that matches. A wiki sets them apart with its styles alone. */
export function markBadges(root: HtmlElement, selector: string): void {
  for (const label of all(root, selector)) {
    label.setAttribute('class', 'badge');
    if (label.previousSibling?.nodeName === 'SPAN')
      label.parentNode?.insertBefore(label.ownerDocument.createTextNode(' '), label);
  }
}
