import {
  ancestorsOf,
  fold,
  folderSlug,
  follow,
  inside,
  isFolderPage,
  isPage,
  naturalSlug,
  parentOf,
  stemOf,
  withoutExtension,
} from '../../../../sources/paths';
import { placementOf, sitePath } from '../../../../sources/placement';
import type { Locale } from '../../../../sources/site';
import type { Plan, PlannedPage } from '../plan/plan';
import type { SourceFile } from '../../../../sources/files/source';
import { Names } from './names';

/** A page has all three; a folder only its slug; any other file only itself. */
export interface Target {
  slug?: string;
  page?: PlannedPage;
  file?: SourceFile;
}

const BUILT_PAGE = /\.html?$/i;

function firstOf<T>(paths: string[], find: (path: string) => T | undefined): T | undefined {
  for (const path of paths) {
    const found = find(path);
    if (found) return found;
  }
  return undefined;
}

/** Finds what a link means, in any of the ways that site generators read one. Only within the source. */
export class Targets {
  private readonly pages = new Map<string, PlannedPage>();
  private readonly folded = new Map<string, string>();
  /** By folded path without its extension; a folder's page also by the folder, with a slash. */
  private readonly stems = new Map<string, PlannedPage>();
  private readonly addresses = new Map<string, PlannedPage>();
  private readonly translations = new Map<string, PlannedPage>();
  private readonly folders: Set<string>;
  private names: Names | undefined;

  constructor(private readonly plan: Plan) {
    for (const path of plan.files.keys()) this.folded.set(fold(path), path);
    for (const page of plan.pages) {
      this.pages.set(page.path, page);
      this.stems.set(fold(stemOf(page.path)), page);
      if (isFolderPage(page.path)) this.stems.set(`${fold(parentOf(page.path))}/`, page);
      if (page.translationKey) this.translations.set(`${page.language}/${page.translationKey}`, page);
      for (const alias of page.aliases) {
        if (alias.includes('/')) this.addresses.set(naturalSlug(alias.replace(BUILT_PAGE, '')), page);
      }
    }
    for (const page of plan.pages) this.addresses.set(page.slug, page);
    this.folders = new Set(plan.pages.flatMap(({ slug }) => ancestorsOf(slug)));
  }

  /** `written` is decoded and has no fragment. `from` is the file that it stands in. */
  find(written: string, from: string, isWikilink: boolean): Target | undefined {
    if (this.plan.site.manifest) return isWikilink ? undefined : this.exported(written, from);
    const target = this.inAnyLanguage(written, from, isWikilink);
    const { site } = this.plan;
    const locale = site.locales.length > 0 ? placementOf(site, from)?.locale : undefined;
    const stays = locale && (site.linksStayInLanguage ?? (locale.suffix && !written.startsWith('/')));
    if (!stays || !target?.page || placementOf(site, target.page.path)?.locale) return target;
    return this.ofPage(this.translation(target.page, locale.language)) ?? target;
  }

  translation(page: PlannedPage, language: string | undefined): PlannedPage | undefined {
    return page.language === language ? page : this.translations.get(`${language}/${page.translationKey}`);
  }

  pageAt(path: string): PlannedPage | undefined {
    return this.pages.get(path);
  }

  private inAnyLanguage(written: string, from: string, isWikilink: boolean): Target | undefined {
    const places = this.placesOf(written, from);
    const byName = isWikilink || (this.plan.site.linksByName === true && !/^[./]/.test(written));
    return (
      firstOf(places, (path) => this.at(path, written.endsWith('/'))) ??
      (byName ? this.named(written, from) : undefined) ??
      firstOf(places, (path) => this.addressed(path)) ??
      firstOf(
        this.untranslated(places),
        (path) => this.at(path, written.endsWith('/')) ?? this.addressed(path),
      ) ??
      this.besideAddress(written, from) ??
      firstOf(places, (path) => this.folder(path))
    );
  }

  /** A page that states its address counts its links from there. */
  private besideAddress(written: string, from: string): Target | undefined {
    const slug = this.pages.get(from)?.slug;
    if (slug === undefined || written.startsWith('/')) return undefined;
    const paths = [slug, parentOf(slug)].flatMap((folder) => follow(folder, written) ?? []);
    return this.ofPage(
      firstOf(paths, (path) => this.addresses.get(naturalSlug(path.replace(BUILT_PAGE, '')))),
    );
  }

  /** The same places in the site's own language, which stands in for what is not translated. */
  private untranslated(places: string[]): string[] {
    const { site } = this.plan;
    const within = (path: string, { prefix }: Locale): string | null =>
      inside(prefix, fold(sitePath(site, path)));
    return places.flatMap((path) =>
      site.locales.flatMap((locale) => {
        const rest = within(path, locale);
        return rest === null ? [] : (follow(site.contentRoot, rest) ?? []);
      }),
    );
  }

  ofPage(page: PlannedPage | undefined): Target | undefined {
    return page && { slug: page.slug, page, file: this.plan.files.get(page.path) };
  }

  private named(name: string, from: string): Target | undefined {
    const path = (this.names ??= new Names(this.plan)).find(name, from);
    return path === undefined ? undefined : this.file(path);
  }

  /** An export's links name their files exactly. Any other link is one that was not a file's in the hub either. */
  private exported(written: string, from: string): Target | undefined {
    const path = written.startsWith('/') ? null : follow(parentOf(from), written);
    if (path === null) return undefined;
    return this.file(path) ?? (written.endsWith('/') ? this.folder(path) : undefined);
  }

  private placesOf(written: string, from: string): string[] {
    const { contentRoot, staticRoots, bases } = this.plan.site;
    const fromTop = (path: string): (string | null)[] =>
      [contentRoot, '', ...staticRoots, 'docs'].map((root) => follow(root, path));
    const rooted = /^(?:@site|[@~])?\/(.*)$/s.exec(written)?.[1];
    const places =
      rooted === undefined
        ? [
            follow(parentOf(from), written),
            // Where a page is served as a folder, its links are counted from there.
            isFolderPage(from) || isPage(written) ? null : follow(stemOf(from), written),
            ...(/^\.\.?[/\\]/.test(written) ? [] : fromTop(written)),
          ]
        : [rooted, ...bases.flatMap((base) => inside(base, rooted) ?? [])].flatMap(fromTop);
    return [...new Set(places.filter((place) => place !== null))];
  }

  private file(path: string): Target | undefined {
    const file = this.plan.files.get(path) ?? this.plan.files.get(this.folded.get(fold(path)) ?? '');
    return file && (this.ofPage(this.pages.get(file.path)) ?? { file });
  }

  private at(path: string, asFolder: boolean): Target | undefined {
    const stem = fold(withoutExtension(path).replace(BUILT_PAGE, ''));
    const folder = `${isFolderPage(stem) ? parentOf(stem) : stem}/`;
    const page = this.ofPage(
      firstOf(asFolder ? [folder, stem] : [stem, folder], (key) => this.stems.get(key)),
    );
    return BUILT_PAGE.test(path) ? (page ?? this.file(path)) : (this.file(path) ?? page);
  }

  private addressed(path: string): Target | undefined {
    const slug = naturalSlug(sitePath(this.plan.site, path).replace(BUILT_PAGE, ''));
    return this.ofPage(this.addresses.get(slug));
  }

  /** A folder with no page of its own has an address too. The top's is empty. */
  private folder(path: string): Target | undefined {
    const slug = folderSlug(sitePath(this.plan.site, path));
    return slug === '' || this.folders.has(slug) ? { slug } : undefined;
  }
}
