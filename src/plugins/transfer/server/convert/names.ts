import { slugifyPath } from '../../../../markdown';
import { isFolderPage, lastSegment, parentOf, withoutExtension } from '../../../../sources/paths';
import type { Plan } from '../plan/plan';

function sharedDepth(a: string, b: string): number {
  const other = b.split('/');
  const parted = a.split('/').findIndex((segment, index) => segment !== other[index]);
  return parted < 0 ? other.length : parted;
}

/** Finds a file by its bare name or the end of its path, as Obsidian and Hugo's `ref` do. */
export class Names {
  private readonly named = new Map<string, { key: string; path: string; isAlias: boolean }[]>();

  constructor({ files, pages }: Plan) {
    for (const path of files.keys()) this.add(withoutExtension(path), path, false);
    for (const { path, aliases } of pages) {
      if (isFolderPage(path) && path.includes('/')) this.add(parentOf(path), path, true);
      for (const alias of aliases) if (!alias.includes('/')) this.add(alias, path, true);
    }
  }

  /** The path of the match that is nearest to `from`. */
  find(name: string, from: string): string | undefined {
    const wanted = slugifyPath(withoutExtension(name));
    const matches = this.named
      .get(lastSegment(wanted))
      ?.filter(({ key }) => `/${key}`.endsWith(`/${wanted}`));
    return matches?.sort(
      (a, b) =>
        Number(a.isAlias) - Number(b.isAlias) ||
        sharedDepth(b.path, from) - sharedDepth(a.path, from) ||
        a.path.length - b.path.length,
    )[0]?.path;
  }

  private add(name: string, path: string, isAlias: boolean): void {
    const key = slugifyPath(name);
    const others = this.named.get(lastSegment(key)) ?? [];
    others.push({ key, path, isAlias });
    this.named.set(lastSegment(key), others);
  }
}
