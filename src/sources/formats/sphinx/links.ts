import { percentDecode } from '../../../markdown';
import { lastSegment, stemOf } from '../../paths';
import { linkTo } from '../../writing';
import type { Page } from './page';
import type { Place } from './project';
import { addressOf, documentPlace, findFragment, findObject } from './references';
import { escaped, link } from './writing/text';

export function hasScheme(address: string): boolean {
  return /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(address);
}

/** The address of a file that a page names. One that is not found stays as written, for the report to list. */
export function fileAddress(page: Page, written: string): string {
  if (hasScheme(written)) return written;
  // A star stands for whichever type of picture the builder prefers.
  const names = written.endsWith('.*')
    ? ['svg', 'png', 'gif', 'jpg', 'jpeg', 'webp'].map((type) => written.slice(0, -1) + type)
    : [written, percentDecode(written)];
  const path = names.map((name) => page.find(name)).find(Boolean);
  return path === undefined ? written : linkTo(page.path, path);
}

/** The page, or the place in one, that an address such as `intro.md#setup` or `intro.html` means. */
export function placeAt(page: Page, address: string): Place | undefined {
  const [name = '', fragment] = address.split('#', 2).map(percentDecode);
  const document = name ? documentPlace(page, name) : { path: page.path, id: '' };
  // The page that a build makes of an object, such as `generated/tea.Pot.html`.
  if (!document)
    return /\.\w+\.(?:html|rst)$/.test(name)
      ? findObject(page, fragment ?? stemOf(lastSegment(name)))
      : undefined;
  if (!fragment) return document;
  return findFragment(page, document.path, fragment) ?? { ...document, id: fragment };
}

/** An address as an author wrote it for the built site. */
export function writtenAddress(page: Page, address: string): string {
  const place = hasScheme(address) || address === '' ? undefined : placeAt(page, address);
  return place ? addressOf(page, place) : address;
}

/** A link by one of the project's patterns, such as `extlinks`. */
export function shortLink(page: Page, name: string, target: string, title?: string): string | undefined {
  const pattern = page.project.settings.shortLinks.get(name);
  if (!pattern) return undefined;
  const [value = '', fragment] = /^(?:pep|rfc)$/.test(name) ? target.split('#') : [target];
  const fill = (text: string, word: string): string =>
    text.replace(/%[s%]/g, (slot) => (slot === '%s' ? word : '%'));
  const address =
    fill(pattern.address, name === 'pep' ? value.padStart(4, '0') : value) + (fragment ? `#${fragment}` : '');
  const { caption } = pattern;
  // Before Sphinx 4, a caption was what stands before the value.
  const text =
    caption === undefined ? address : caption.includes('%s') ? fill(caption, value) : caption + value;
  return link(title ?? escaped(text), address);
}
