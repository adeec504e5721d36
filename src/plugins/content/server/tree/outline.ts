import { itemUrl } from '../../../../contracts/addresses';
import type { TreeNode } from '../../../../contracts/collections';
import { isSameLanguage } from '../../../../contracts/languages';
import type { Actor } from '../../../../contracts/roles';
import type { CollectionRow } from '../collections/row';
import { inReadingOrder, nameOf, parentsOf } from './order';
import type { Place, TreePage } from './places';

/** A page, or with no id a section or folder. */
type Entry = Pick<TreePage, 'slug' | 'title' | 'position'> & { id: string | null };

/** The loaded part of a collection's tree, in one language or, with null, in all. */
export class Outline {
  private readonly places: Map<string, Place>;
  private readonly parents: Map<string, string>;
  /** For each place with a page of the language somewhere in it, the places of that kind that it holds. */
  private readonly branches = new Map<string, string[]>([['', []]]);

  constructor(
    private readonly actor: Actor,
    private readonly collection: CollectionRow,
    places: Place[],
    readonly language: string | null,
  ) {
    this.places = new Map(places.map((place) => [place.slug, place]));
    this.parents = parentsOf(places);
    for (const { slug, languages } of places) {
      if (!languages.some((stated) => this.speaks(stated))) continue;
      for (let at = slug; !this.branches.has(at); at = this.parentOf(at)) this.branches.set(at, []);
    }
    for (const slug of this.branches.keys()) if (slug !== '') this.branchesIn(this.parentOf(slug)).push(slug);
  }

  /** The places whose pages show in so many levels below `under`. */
  opened(under: string, depth: number): string[] {
    return depth === 0
      ? []
      : [under, ...this.branchesIn(under).flatMap((slug) => this.opened(slug, depth - 1))];
  }

  nodesIn(under: string, depth: number): TreeNode[] {
    if (depth === 0) return [];
    const leaves = (this.places.get(under)?.pages ?? []).filter(
      ({ slug, language }) => this.speaks(language) && !this.branches.has(slug),
    );
    const entries = [...leaves, ...this.branchesIn(under).map((slug) => this.entryAt(slug))];
    return inReadingOrder(entries).map((entry) => this.present(entry, this.nodesIn(entry.slug, depth - 1)));
  }

  /** From the top down to the slug. Empty if nothing shows there. */
  trailTo(slug: string): TreeNode[] {
    if (!this.branches.has(slug) && this.entryAt(slug).id === null) return [];
    const trail: TreeNode[] = [];
    for (let at = slug; at !== ''; at = this.parentOf(at)) trail.push(this.present(this.entryAt(at), []));
    return trail.reverse();
  }

  private speaks(stated: string | null): boolean {
    return this.language === null || isSameLanguage(stated ?? this.collection.language, this.language);
  }

  private parentOf(slug: string): string {
    return this.parents.get(slug) ?? '';
  }

  private branchesIn(slug: string): string[] {
    return this.branches.get(slug) ?? [];
  }

  private entryAt(slug: string): Entry {
    const { page, title, position = null } = this.places.get(slug) ?? {};
    if (page) return this.speaks(page.language) ? page : { ...page, id: null };
    return { id: null, slug, title: title ?? nameOf(slug), position };
  }

  private present({ id, title, slug }: Entry, children: TreeNode[]): TreeNode {
    const url = itemUrl(this.actor.tenantSlug, this.collection.slug, slug);
    return { id, title, slug, url, hasChildren: this.branches.has(slug), children };
  }
}
