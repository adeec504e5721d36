import { all, attribute, type HtmlDocument, type HtmlElement } from '../../html/dom';

/** The address that a saved page had, as the page or the browser that saved it says. */
export function formerAddress(document: HtmlDocument, markup: string): string | undefined {
  return [
    attribute(document.querySelector('base[href]'), 'href'),
    /<!-- saved from url=\(\d+\)(\S+)/.exec(markup.slice(0, 1000))?.[1] ?? '',
    attribute(document.querySelector('link[rel=canonical]'), 'href'),
  ].find((address) => /^https?:\/\//i.test(address) && URL.canParse(address));
}

export function leadToOrigin(root: HtmlElement, origin: string | undefined): void {
  if (origin === undefined) return;
  for (const link of all(root, 'a[href]')) {
    const target = attribute(link, 'href');
    if (!target.startsWith('#') && URL.canParse(target, origin))
      link.setAttribute('href', new URL(target, origin).href);
  }
}
