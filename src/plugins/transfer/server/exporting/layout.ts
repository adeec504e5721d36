import { FRONT_PAGE } from '../../../../contracts/addresses';
import {
  ancestorsOf,
  firstFree,
  fold,
  isHidden,
  isPage,
  naturalSlug,
  withoutExtension,
} from '../../../../sources/paths';
import { isToolFolder } from '../../../../sources/files/source';

const NOT_PORTABLE = /[\p{Cc}<>:"/\\|?*]|^[. ]|[. ]$/gu;
const DEVICE_NAME = /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i;
const NAME_BYTES = 240;

/** A name that every file system takes and that an import reads. Doing it twice changes nothing more. */
export function portableName(name: string): string {
  let safe = name.normalize('NFC').replace(NOT_PORTABLE, '_') || '_';
  if (DEVICE_NAME.test(safe) || isToolFolder(safe)) safe = `_${safe}`;
  const extension = /\.\w{1,10}$/.exec(safe)?.[0] ?? '';
  const stem = [...safe.slice(0, safe.length - extension.length)];
  if (Buffer.byteLength(safe) <= NAME_BYTES) return safe;
  while (Buffer.byteLength(stem.join('') + extension) >= NAME_BYTES) stem.pop();
  return `${stem.join('')}_${extension}`;
}

function portablePath(path: string): string {
  return path.split('/').map(portableName).join('/');
}

/** Hands out the paths of an export: no two differ only in case, and no file is named as a folder. */
export class Layout {
  /** By slug, in the order given. */
  readonly pages = new Map<string, string>();
  private readonly files = new Set<string>();
  private readonly folders = new Set<string>();

  /** A page keeps the path that it was imported from, while that still gives its address. */
  constructor(pages: { slug: string; sourcePath: string | null }[]) {
    const parents = new Set(pages.flatMap(({ slug }) => ancestorsOf(slug)));
    for (const { slug } of pages)
      for (const folder of ancestorsOf(slug)) this.folders.add(fold(portablePath(folder)));
    const kept = new Map<string, string>();
    for (const { slug, sourcePath: path } of pages) {
      const fits =
        path && isPage(path) && !isHidden(path) && naturalSlug(path) === slug && portablePath(path) === path;
      if (fits && !this.isTaken(path)) kept.set(slug, this.take(path));
    }
    for (const { slug } of pages) {
      const stem = portablePath(parents.has(slug) ? `${slug}/${FRONT_PAGE}` : slug);
      this.pages.set(
        slug,
        kept.get(slug) ??
          this.place((attempt) => portablePath(`${stem}${attempt === 1 ? '' : `~${attempt}`}.md`)),
      );
    }
  }

  /** Beside its page, in a folder of the page's name. */
  attachment(pagePath: string, name: string): string {
    const folder = portablePath(`${withoutExtension(pagePath)}.assets`);
    return this.place((attempt) => `${folder}/${attempt === 1 ? '' : `~${attempt}/`}${name}`);
  }

  private isTaken(path: string): boolean {
    return this.files.has(fold(path)) || this.folders.has(fold(path));
  }

  private take(path: string): string {
    this.files.add(fold(path));
    for (const folder of ancestorsOf(path)) this.folders.add(fold(folder));
    return path;
  }

  private place(path: (attempt: number) => string): string {
    return this.take(firstFree(path, (candidate) => this.isTaken(candidate)));
  }
}
