import { slugify, slugifyPath } from '../../../markdown';
import { failureOf } from '../../files/read-text';
import { firstFree, fold, follow, isPage, under, withoutExtension } from '../../paths';
import type { NavNode } from '../../site';
import type { SiteFiles } from '../../site-files';
import { asList, asRecord, asText } from '../../values';
import type { Entry } from './navigation';
import { type Operation, operationsOf, readDescription, readReference } from './openapi/description';
import { descriptionFile } from './openapi/page';

/** Finds the file of a page as the settings name it. */
export function pageFinder(files: SiteFiles, home: string): (name: string) => string | undefined {
  const stems = new Map(
    [...files.all.keys()].filter(isPage).map((path) => [fold(withoutExtension(path)), path]),
  );
  return (name) => {
    const stem = fold(withoutExtension(follow(home, name) ?? ''));
    return stems.get(stem) ?? stems.get(under(stem, 'index'));
  };
}

function tagOf({ own }: Operation): string | undefined {
  return asText(asList(own.tags)[0]);
}

/** Makes the trees of a site, and with them the pages that Mintlify makes of an API's operations. */
export class TreeMaker {
  /** What each such page describes, by the path that its file would have. */
  readonly madePages = new Map<string, string>();
  /** The descriptions that the navigation names. */
  readonly descriptions = new Set<string>();
  private readonly operations = new Map<string, Operation[]>();
  private readonly fileOf: (name: string) => string | undefined;

  constructor(
    private readonly files: SiteFiles,
    private readonly home: string,
    private readonly settingsFile: string,
  ) {
    this.fileOf = pageFinder(files, home);
  }

  /** A lone tab or product is the whole site, and no section of it. */
  tree(entries: Entry[]): NavNode[] {
    let nodes = this.nodes(entries);
    while (
      nodes.length === 1 &&
      !nodes[0]?.page &&
      nodes[0]?.children?.every(({ children }) => children?.length)
    )
      nodes = nodes[0].children;
    return nodes;
  }

  private nodes(entries: Entry[]): NavNode[] {
    return entries.flatMap((entry): NavNode | NavNode[] => {
      if (entry.isWholeApi && entry.api) return this.wholeApi(entry.api, entries);
      if (entry.api) this.noteDescription(entry.api.source);
      const page =
        entry.name === undefined ? undefined : (this.fileOf(entry.name) ?? this.namedOperation(entry));
      const children = this.nodes(entry.children);
      const [only, other] = children;
      // A tab often has a single group of its own name.
      if (page === undefined && only && !other && only.title?.toLowerCase() === entry.title?.toLowerCase())
        return only;
      return page === undefined && children.length === 0 ? [] : { title: entry.title, page, children };
    });
  }

  private noteDescription(source: string): string | undefined {
    const file = descriptionFile(source, { home: this.home }, this.files);
    if (file !== undefined) this.descriptions.add(file);
    return file;
  }

  private operationsIn(source: string): Operation[] {
    if (!this.operations.has(source)) {
      try {
        const all = operationsOf(readDescription(this.files, this.noteDescription(source) ?? ''));
        this.operations.set(
          source,
          all.filter(({ own }) => !own['x-excluded']),
        );
      } catch (error) {
        this.operations.set(source, []);
        this.files.warn(
          this.settingsFile,
          `The pages of the API at ${source} were not made: ${failureOf(error)}.`,
        );
      }
    }
    return this.operations.get(source) ?? [];
  }

  private namedOperation({ name = '', api }: Entry): string | undefined {
    const wanted = readReference(name);
    const source = wanted?.source ?? api?.source;
    if (!wanted || source === undefined) return undefined;
    const operation = this.operationsIn(source).find(
      ({ method, path }) => method === wanted.method && path === wanted.path,
    );
    return operation && this.pageOf(operation, { source, directory: api?.directory ?? 'api-reference' });
  }

  private wholeApi(api: NonNullable<Entry['api']>, beside: Entry[]): NavNode[] {
    const groups = new Map<string | undefined, NavNode[]>();
    // Beside written pages, a description may only be where those find their operations.
    if (beside.some(({ name }) => this.describesOperation(name))) return [];
    for (const operation of this.operationsIn(api.source).filter(({ own }) => !own['x-hidden'])) {
      const tag = tagOf(operation);
      (groups.get(tag) ?? groups.set(tag, []).get(tag))?.push({ page: this.pageOf(operation, api) });
    }
    return [...groups].flatMap(([title, children]) => (title === undefined ? children : { title, children }));
  }

  private describesOperation(name: string | undefined): boolean {
    const file = name && this.fileOf(name);
    return Boolean(file && /^openapi:/m.test(this.files.settings(file, String) ?? ''));
  }

  private pageOf(operation: Operation, { source, directory }: NonNullable<Entry['api']>): string {
    const { own, method, path } = operation;
    const reference = `${source} ${method} ${path}`;
    const [tag, title] = [tagOf(operation), asText(own.summary) ?? `${method} ${path}`];
    const name = slugify(title.replace(/[^\p{L}\p{N}\s_-]/gu, ''));
    const address =
      asText(asRecord(own['x-mint']).href) ?? `${directory}/${tag ? `${slugify(tag)}/` : ''}${name}`;
    const written = this.fileOf(address);
    if (written !== undefined) return written;
    const file = firstFree(
      (attempt) => under(this.home, `${slugifyPath(address)}${attempt === 1 ? '' : `-${attempt - 1}`}.mdx`),
      (one) => this.files.all.has(one) || (this.madePages.get(one) ?? reference) !== reference,
    );
    this.madePages.set(file, reference);
    return file;
  }
}
