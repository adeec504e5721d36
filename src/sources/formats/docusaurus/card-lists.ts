import { scanMdx } from '../../../markdown';
import { under } from '../../paths';
import { placementOf } from '../../placement';
import type { Site } from '../../site';
import { linkTo } from '../../writing';
import { locate, translationFolder } from './docs';
import type { Entry, Facts } from './facts';
import { eachEntry } from './sidebars';

/** A category that has no page of its own is reached at its first. */
export function firstPage(entry: Entry): string | undefined {
  return [...eachEntry([entry])].find(({ path }) => path !== undefined)?.path;
}

/** The pages of the category that a page heads, or else of the one that it is in, as a list. */
function cardList(path: string, site: Site<Facts>): string {
  const { facts } = site;
  const place = locate(site, path);
  const original = place ? under(place.manual.folder, place.within) : path;
  const entries = [...eachEntry(facts.sidebars.map((sidebar) => ({ children: sidebar.entries })))];
  const category =
    entries.find((entry) => entry.path === original && entry.children.length > 0) ??
    entries.find(({ children }) => children.some((entry) => entry.path === original));
  const top = facts.translations.get(placementOf(site, path)?.locale?.language ?? '');
  const folder = top && place && `${translationFolder(top, place.manual)}/${place.manual.version}`;
  const lines = (category?.children ?? []).flatMap((entry) => {
    const target = firstPage(entry);
    if (target === undefined || target === original) return [];
    const translated = folder ? facts.docs.get(under(folder, locate(site, target)?.within ?? '')) : undefined;
    const doc = entry.path === undefined ? undefined : (translated ?? facts.docs.get(target));
    const title = (doc?.label ?? (doc && translated ? undefined : entry.label) ?? doc?.title ?? '').replace(
      /[[\]<{]/g,
      '\\$&',
    );
    const about = doc?.description?.replace(/\s+/g, ' ').replace(/[<{]/g, '\\$&');
    return `- [${title}](${linkTo(path, target)})${about ? `: ${about}` : ''}`;
  });
  return `\n${lines.join('\n')}\n`;
}

export function withCardLists(text: string, path: string, site: Site<Facts>): string {
  let [result, at] = ['', 0];
  let list: string | undefined;
  for (const part of text.includes('<DocCardList') ? scanMdx(text) : []) {
    if (part.kind !== 'tag' || part.tag.name !== 'DocCardList' || part.tag.closing || part.start < at)
      continue;
    const items = part.tag.expressions?.get('items');
    if (items !== undefined && !items.includes('useCurrentSidebar')) continue;
    // A second list would say nothing new.
    result += text.slice(at, part.start) + (list === undefined ? (list = cardList(path, site)) : '');
    at = part.closer?.end ?? part.end;
  }
  return result + text.slice(at);
}
