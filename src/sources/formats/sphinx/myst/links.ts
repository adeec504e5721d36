import { percentDecode } from '../../../../markdown';
import { lastSegment } from '../../../paths';
import { fileAddress, hasScheme, placeAt, shortLink } from '../links';
import type { Page } from '../page';
import type { Place } from '../project';
import { addressOf, findAny, findFragment } from '../references';
import { code, escaped, link } from '../writing/text';

function findTarget(page: Page, target: string): Place | undefined {
  const name = percentDecode(target.replace(/^#/, ''));
  if (target.startsWith('#')) return findFragment(page, page.path, name) ?? findAny(page, name);
  return placeAt(page, target) ?? (page.find(name) === undefined ? findAny(page, name) : undefined);
}

/** The address for a link's definition. It stays as written if the project has no such target. */
export function definedAddress(page: Page, target: string): string {
  const place =
    hasScheme(target) && !target.startsWith('project:')
      ? undefined
      : findTarget(page, target.replace(/^project:/, ''));
  return place ? addressOf(page, place) : target;
}

/** Whether a name that is not found may be that of another site's object, or of one that a build would make. */
function mayBeElsewhere(page: Page, target: string): boolean {
  const isFile =
    !target.startsWith('#') &&
    /\.(?:md|rst|ipynb|html?|png|jpe?g|svg|pdf|txt|py|zip)(?:#|$)|^\.{0,2}\//i.test(target);
  return (
    !isFile &&
    page.project.settings.refersElsewhere &&
    !page.project.isLoose &&
    page.find(percentDecode(target)) === undefined
  );
}

/** A link with no text takes the title of its target. Undefined for one that can stay as it is written. */
export function writeLink(text: string, written: string, page: Page): string | undefined {
  const [, scheme = '', rest = ''] = /^([a-z][a-z\d+.-]*:)(.*)$/is.exec(written) ?? [];
  const short = scheme && shortLink(page, scheme.toLowerCase(), rest, text || undefined);
  if (short) return short;
  if (scheme === 'inv:' || scheme === 'xref:') return text || code(rest.slice(rest.indexOf('#') + 1));
  if (scheme === 'path:') return link(text || code(lastSegment(rest)), fileAddress(page, rest));
  if (scheme === 'doi:') return link(text || escaped(written), `https://doi.org/${rest}`);
  if (scheme === 'wiki:') return link(text || escaped(rest), `https://en.wikipedia.org/wiki/${rest}`);

  const target = scheme === 'project:' ? rest : written;
  const place =
    target === '' || /^(?:\w+:)?\/\/|^mailto:/.test(target) ? undefined : findTarget(page, target);
  const name = percentDecode(target.replace(/^#/, ''));
  if (place) {
    const shown = text
      .replace(/%s|\{number\}/, (slot) => place.number?.replace(/\D/g, '') ?? slot)
      .replace('{name}', (slot) => place.title ?? slot);
    return link(shown || (place.title ?? code(name)), addressOf(page, place));
  }
  if (hasScheme(target)) return text ? undefined : link(escaped(target), target);
  if (target && mayBeElsewhere(page, target)) return text || code(name);
  const address = fileAddress(page, target);
  return text && address === written ? undefined : link(text || code(name), address);
}
