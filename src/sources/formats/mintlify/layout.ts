import type { Skip } from '../../files/source';
import { ancestorsOf, fold, lastSegment, parentOf, under } from '../../paths';
import { apart } from '../../reasons';
import type { Locale, Mount } from '../../site';
import { entriesOf, languageOf, languagesIn, namesIn } from './navigation';
import type { Fields } from './settings';

export interface Layout {
  language?: string;
  locales: Locale[];
  mounts: Mount[];
}

function pathsOf(navigation: Fields, language?: string, everyVersion?: boolean): string[] {
  return namesIn(entriesOf(navigation, { language, everyVersion })).map((name) => name.replace(/^\.?\//, ''));
}

function isNamedFor(folder: string, code: string): boolean {
  const [name, language] = [lastSegment(folder), languageOf(code)];
  return (
    fold(name) === fold(code) ||
    (language !== undefined &&
      languageOf(name)?.slice(0, 2) === language.slice(0, 2) &&
      /^\w\w\b/.test(name.replace('_', '-')))
  );
}

/** The settings do not say where a language's files lie; the paths of its pages do. */
function foldersOf(paths: string[], code: string, taken: Set<string>, mayGuess: boolean): string[] {
  const pick = (test: (folder: string) => boolean): string[] => [
    ...new Set(
      paths.flatMap((path) => ancestorsOf(path).find((folder) => !taken.has(folder) && test(folder)) ?? []),
    ),
  ];
  const named = pick((folder) => isNamedFor(folder, code));
  const guessed = mayGuess && named.length === 0 ? pick(() => true) : [];
  return guessed.length === 1 ? guessed : named;
}

/** A language's folder is left out of its pages' addresses, so that translations find one another. */
export function layoutOf(navigation: Fields, home: string): Layout {
  const [own, ...others] = languagesIn(navigation);
  const layout: Layout = { language: languageOf(own), locales: [], mounts: [] };
  if (own === undefined) return layout;
  const mount = (folders: string[], language?: string): void => {
    for (const folder of folders)
      layout.mounts.push({ folder: under(home, folder), at: parentOf(folder), language });
  };
  const ownPaths = pathsOf(navigation);
  const taken = new Set(ownPaths.flatMap(ancestorsOf));
  if (others.length > 0) mount(foldersOf(ownPaths, own, new Set(), false));
  for (const code of others) {
    const language = languageOf(code);
    const folders = foldersOf(pathsOf(navigation, code), code, taken, true);
    const isNew = language !== layout.language && !layout.locales.some((one) => one.language === language);
    if (language === undefined || !isNew || folders[0] === undefined) continue;
    layout.locales.push({ language, prefix: fold(lastSegment(folders[0])) });
    mount(folders, language);
  }
  return layout;
}

/** The widest folders, or else the files, that only the other versions have pages in. */
export function otherVersions(navigation: Fields, fileOf: (name: string) => string | undefined): Skip[] {
  const languages = [undefined, ...languagesIn(navigation)];
  const filesOf = (everyVersion: boolean): string[] =>
    languages
      .flatMap((language) => pathsOf(navigation, language, everyVersion))
      .flatMap((name) => fileOf(name) ?? []);
  const kept = new Set(filesOf(false).flatMap((path) => [...ancestorsOf(path), path]));
  const places = filesOf(true).flatMap(
    (path) => [...ancestorsOf(path), path].find((one) => !kept.has(one)) ?? [],
  );
  return kept.size === 0 ? [] : [...new Set(places)].map((place) => apart(place, 'Another version'));
}
