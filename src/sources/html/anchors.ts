import { headingId, percentDecode } from '../../markdown';
import { all, attribute, create, HEADINGS, type HtmlElement, isBlock, textOf } from './dom';
import type { HtmlOptions } from './options';

/** Marks an empty `a` that stands where a link leads. */
export const ANCHOR = 'data-hub-anchor';

const HOLDS_NO_TEXT = /^(?:[OUD]L|TABLE|TBODY|THEAD|TFOOT|TR)$/;

export function fragmentOf(link: HtmlElement): string {
  const target = attribute(link, 'href');
  return target.startsWith('#') ? percentDecode(target.slice(1)) : '';
}

/** The elements that links can name, by that name. */
export function targetsIn(root: HtmlElement): Map<string, HtmlElement> {
  const targets = new Map<string, HtmlElement>();
  for (const element of all(root, '*'))
    for (const id of [attribute(element, 'id'), element.nodeName === 'A' && attribute(element, 'name')])
      if (id && !targets.has(id)) targets.set(id, element);
  return targets;
}

function headingAt(target: HtmlElement): HtmlElement | null {
  const first =
    target.nodeName === 'A' && !textOf(target) ? target.nextElementSibling : target.firstElementChild;
  const between = first?.previousSibling === target ? '' : textOf(first?.previousSibling);
  return target.closest(HEADINGS) ?? (first?.matches(HEADINGS) && !between ? first : null);
}

function place(id: string, target: HtmlElement): void {
  const anchor = create(target, 'a', { [ANCHOR]: id });
  const at = target.closest('pre') ?? target.closest('code') ?? target;
  const holder = /^(?:TR|TBODY|THEAD|TFOOT)$/.test(at.nodeName) ? all(at, 'td, th')[0] : at;
  if (
    holder &&
    isBlock(holder) &&
    !HOLDS_NO_TEXT.test(holder.nodeName) &&
    !holder.matches('pre, hr, details')
  )
    holder.insertBefore(anchor, holder.firstChild);
  else at.parentNode?.insertBefore(anchor, at);
}

/** Keeps the places that links lead to. A link to a heading takes the id that the hub will give it. */
export function keepAnchors(root: HtmlElement, options: HtmlOptions): void {
  const targets = targetsIn(root);
  const repeats = new Map<string, number>();
  for (const id of all(root, HEADINGS).map((heading) => headingId(textOf(heading))))
    repeats.set(id, (repeats.get(id) ?? 0) + 1);
  const ownIds = new Map<string, string | undefined>();
  const ownId = (id: string, target: HtmlElement): string | undefined => {
    if (!ownIds.has(id)) {
      const heading = headingAt(target);
      const own = heading && textOf(heading) ? headingId(textOf(heading)) : '';
      ownIds.set(id, repeats.get(own) === 1 && (targets.get(own) ?? target) === target ? own : undefined);
    }
    return ownIds.get(id);
  };

  const wanted = new Set<string>();
  for (const link of all(root, 'a[href]')) {
    const id = fragmentOf(link);
    const target = targets.get(id);
    const own = target && ownId(id, target);
    if (own) link.setAttribute('href', `#${own}`);
    else if (target) wanted.add(id);
  }
  const kept = [...targets].filter(
    ([id, target]) => wanted.has(id) || (options.keepsAnchor?.(id, target) && ownId(id, target) !== id),
  );
  for (const [id, target] of kept) place(id, target);
}
