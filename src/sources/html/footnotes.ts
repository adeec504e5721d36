import { MARKDOWN_LIMITS } from '../../markdown';
import { fragmentOf, targetsIn } from './anchors';
import { all, attribute, create, type HtmlElement, moveChildren, replace, textOf } from './dom';

/** Holds a footnote's number: on an `a` where it is cited, on a `div` around its text. */
export const FOOTNOTE = 'data-hub-note';

const LABEL = /^\[?[\p{L}\p{N}*†‡]{1,4}\]?$/u;
const NOTE_NAME = /(?:foot|end)note|^_?(?:ftn|edn|fn)|cite[_-]note/i;

function noteAt(target: HtmlElement, id: string): HtmlElement | undefined {
  const names = `${id} ${attribute(target, 'class')} ${attribute(target, 'role')}`;
  if (!NOTE_NAME.test(names) || /ref/i.test(id)) return undefined;
  return (target.nodeName === 'A' ? target.closest('p, li, div') : target) ?? undefined;
}

function dropWaysBack(note: HtmlElement, origins: Set<string>): void {
  for (const link of all(note, 'a[href]')) if (origins.has(fragmentOf(link))) link.remove();
}

/** Finds the footnotes that Word, Pandoc, GitHub, Sphinx and their like write, and moves them to the end. */
export function markFootnotes(root: HtmlElement): void {
  const targets = targetsIn(root);
  const numbers = new Map<HtmlElement, number>();
  const origins = new Set<string>();
  for (const link of all(root, 'a[href]')) {
    const id = fragmentOf(link);
    const target = LABEL.test(textOf(link)) ? targets.get(id) : undefined;
    const note = target && noteAt(target, id);
    if (!note || note === root || numbers.size >= MARKDOWN_LIMITS.footnotes) continue;
    let above = link.parentNode;
    while (above && above !== note && !numbers.has(above)) above = above.parentNode;
    // A note that only notes cite would not be shown.
    if (above) continue;
    const number = numbers.get(note) ?? numbers.size + 1;
    numbers.set(note, number);
    let mark = link;
    while (mark.parentNode?.nodeName === 'SUP' && textOf(mark.parentNode) === textOf(link))
      mark = mark.parentNode;
    for (const name of [attribute(link, 'id'), attribute(link, 'name'), attribute(mark, 'id')])
      if (name) origins.add(name);
    replace(mark, create(link, 'a', { [FOOTNOTE]: String(number) }));
  }
  for (const [note, number] of numbers) {
    dropWaysBack(note, origins);
    const list = note.parentNode;
    root.appendChild(moveChildren(note, create(note, 'div', { [FOOTNOTE]: String(number) })));
    note.remove();
    if (list?.nodeName === 'OL' && !list.firstElementChild && list.previousElementSibling?.nodeName === 'HR')
      list.previousElementSibling.remove();
  }
}
