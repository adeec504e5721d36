import { languageTag } from '../../languages';
import { follow, parentOf, under } from '../../paths';
import type { SiteFiles } from '../../site-files';
import { asList, asRecord, asText } from '../../values';

/** One book: a folder with a summary. A site may have several. */
export interface Space {
  root: string;
  summary?: string;
  readme?: string;
  /** The titles of the sections that it lies in, outermost first. */
  trail: string[];
  language?: string;
  /** The root of the space that it is a translation of. */
  translates?: string;
  /** From an old address to the file that it leads to. */
  redirects: [string, string][];
  variables: Record<string, unknown>;
}

const DEEPEST_GROUP = 5;

/** The path of a file as it is spelled in the source, where a Mac or Windows would find it. */
export function spelled(files: SiteFiles, path: string | null): string | undefined {
  if (path === null || files.all.has(path)) return path ?? undefined;
  const wanted = path.normalize('NFC').toLowerCase();
  for (const other of files.all.keys())
    if (Math.abs(other.length - path.length) < 20 && other.normalize('NFC').toLowerCase() === wanted)
      return other;
  return undefined;
}

export function settingsAt(files: SiteFiles, home: string, ...names: string[]): Record<string, unknown> {
  const file = names.map((name) => spelled(files, under(home, name))).find(Boolean);
  return file ? files.data(file) : {};
}

export function readSpace(files: SiteFiles, home: string, trail: string[] = []): Space {
  const settings = {
    ...settingsAt(files, home, 'book.json'),
    ...settingsAt(files, home, '.gitbook.yaml', '.gitbook.yml'),
  };
  const stated = follow(home, asText(settings.root) ?? '.') ?? home;
  const root = stated === '' || files.hasFolder(stated) ? stated : home;
  const structure = asRecord(settings.structure);
  const file = (name: string): string | undefined =>
    spelled(files, follow(root, asText(structure[name]) ?? `${name.toUpperCase()}.md`));
  return {
    root,
    summary: file('summary'),
    readme: file('readme'),
    trail,
    language: languageTag(asText(settings.language)),
    redirects: Object.entries(asRecord(settings.redirects)).map(([from, to]) => [
      `/${under(root, from)}`,
      follow(root, asText(to) ?? '') ?? '',
    ]),
    variables: { ...asRecord(settings.variables), ...settingsAt(files, root, '.gitbook/vars.yaml') },
  };
}

/** Of the variants of one book, those in another language than the first are its translations. */
export function withTranslations(variants: Space[]): Space[] {
  const [first] = variants;
  return variants.map((space) =>
    first && space.language && space.language !== (first.language ?? 'en') && space !== first
      ? { ...space, translates: first.root }
      : space,
  );
}

/** The spaces of a site that is kept in one repository, from the `structure` of its settings. */
export function sectionSpaces(
  files: SiteFiles,
  file: string,
  entries: unknown,
  trail: string[] = [],
): Space[] {
  const nodes = asList(entries).map(asRecord);
  const own = nodes
    .toSorted((a, b) => Number(b.default === true) - Number(a.default === true))
    .flatMap(({ content, title }) => {
      const { directory, language } = asRecord(content);
      const home = asText(directory) === undefined ? null : follow(parentOf(file), String(directory));
      if (home === null) return [];
      return {
        ...readSpace(files, home, trail),
        language: languageTag(asText(language)),
        title: asText(title),
      };
    });
  const variants = withTranslations(own).map((space, index, all) =>
    all.filter(({ translates }) => translates === undefined).length > 1 && space.translates === undefined
      ? { ...space, trail: [...trail, own[index]?.title ?? space.root] }
      : space,
  );
  const below = trail.length < DEEPEST_GROUP ? nodes : [];
  return variants.concat(
    below.flatMap(({ children, title }) =>
      sectionSpaces(files, file, children, [...trail, asText(title) ?? 'Section']),
    ),
  );
}
