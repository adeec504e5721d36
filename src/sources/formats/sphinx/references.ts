import { linkTo } from '../../writing';
import { findDocument } from './documents';
import type { Page } from './page';
import { nameKey } from './places';
import type { Place, Project } from './project';

const byLastName = new WeakMap<Project['places'], Map<string, string[]>>();

export function addressOf(page: Page, { path, id }: Place): string {
  return path === page.path && id ? `#${id}` : linkTo(page.path, path, id);
}

/** The page's own places come before those of the others. */
export function findPlace({ project, path }: Page, ...keys: string[]): Place | undefined {
  const own = project.summaries.get(path)?.places;
  return keys.map((key) => own?.get(key) ?? project.places.get(key)).find(Boolean);
}

export function documentPlace({ project, path: from }: Page, written: string): Place | undefined {
  const path = findDocument(project, from, written);
  return path === undefined ? undefined : { path, id: '', title: project.summaries.get(path)?.title };
}

/** A label, or a heading as autosectionlabel names one: by its text, perhaps after its page and a colon. */
export function findLabel(page: Page, name: string): Place | undefined {
  const colon = name.indexOf(':');
  const path = colon > 0 ? findDocument(page.project, page.path, `/${name.slice(0, colon)}`) : undefined;
  const section = page.project.summaries
    .get(path ?? '')
    ?.places.get(`section:${nameKey(name.slice(colon + 1))}`);
  return findPlace(page, `label:${nameKey(name)}`) ?? section ?? findPlace(page, `section:${nameKey(name)}`);
}

function objectsEndingIn({ places }: Project, name: string): string[] {
  const lastName = (key: string): string => key.slice(key.lastIndexOf('.') + 1);
  let index = byLastName.get(places);
  if (!index) {
    byLastName.set(places, (index = new Map<string, string[]>()));
    for (const key of places.keys()) {
      if (key.startsWith('object:') && !index.get(lastName(key))?.push(key)) index.set(lastName(key), [key]);
    }
  }
  return index.get(lastName(name))?.filter((key) => key.endsWith(`.${name}`)) ?? [];
}

/** An object by Python's rules. A member that only a build would list is found at the placeholder of its owner. */
export function findObject(page: Page, written: string): Place | undefined {
  const name = written
    .replace(/^\./, '')
    .replace(/\(.*\)$/, '')
    .replaceAll('::', '.');
  const exact = (one: string): Place | undefined => {
    const keys = [page.owner, page.module, ''].map((start) => `object:${start && `${start}.`}${one}`);
    return findPlace(
      page,
      ...keys,
      ...(written.startsWith('.') ? objectsEndingIn(page.project, one).slice(0, 1) : []),
    );
  };
  const parts = name.split('.', 10);
  const owners = parts.slice(1).map((_, index) => exact(parts.slice(0, -index - 1).join('.')));
  return exact(name) ?? owners.find((owner) => owner?.hasMembers);
}

export function findOption(page: Page, written: string): Place | undefined {
  const name = written.replace(/[=[].*/s, '').trim();
  const flag = name.replace(/ [^-].*/s, '');
  return findPlace(
    page,
    `option:${page.program} ${name}`,
    `option:${name}`,
    `option:${page.program} ${flag}`,
    `option:${flag}`,
  );
}

/** Whatever has this name, as the `any` role and MyST's links look for it. */
export function findAny(page: Page, name: string): Place | undefined {
  return (
    findPlace(page, `label:${nameKey(name)}`) ??
    documentPlace(page, name) ??
    findPlace(page, `term:${nameKey(name)}`, `any:${name}`) ??
    findObject(page, name) ??
    findOption(page, name) ??
    findObject(page, `.${name}`) ??
    findLabel(page, name)
  );
}

/** A place within one page, by any of the ids that the built page would have. */
export function findFragment({ project }: Page, path: string, fragment: string): Place | undefined {
  const places = project.summaries.get(path)?.places;
  const keys = [`label:${nameKey(fragment)}`, `heading:${fragment.toLowerCase()}`, `object:${fragment}`];
  return keys.map((key) => places?.get(key)).find(Boolean);
}
