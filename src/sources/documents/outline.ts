import { all, HEADINGS, type HtmlElement, rename, textOf } from '../html/dom';

/**
 * Takes the heading that is the page's title out of it: the first, if it is marked as that or stands above
 * all others. The rest then start at the second level.
 */
export function takeTitle(root: HtmlElement): string | undefined {
  const levelOf = (heading: HtmlElement): number => Number(heading.nodeName[1]);
  const headings = all(root, HEADINGS).filter((heading) => textOf(heading));
  const [first, ...others] = headings;
  const isTitle =
    first?.nodeName === 'H1' &&
    textOf(root).indexOf(textOf(first)) < 300 &&
    ((first.matches('.title') && !others.some((other) => other.matches('h1.title'))) ||
      others.every((other) => levelOf(other) > 1));
  const rest = isTitle ? others : headings;
  if (rest.some((heading) => levelOf(heading) === 1))
    for (const heading of rest) rename(heading, `h${Math.min(6, levelOf(heading) + 1)}`);
  if (!isTitle) return undefined;
  for (const permalink of all(first, 'a[href^="#"]'))
    if (!/[\p{L}]{2}/u.test(textOf(permalink))) permalink.remove();
  const title = textOf(first);
  // Its pictures stay, and so do the places that links lead to.
  const holder = rename(first, 'div');
  const kept = all(holder, 'img, a[id], a[name]');
  holder.textContent = '';
  for (const element of kept) {
    if (element.nodeName === 'A') element.textContent = '';
    holder.appendChild(element);
  }
  return title;
}
