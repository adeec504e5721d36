import { ancestorsOf, parentOf } from '../../../../sources/paths';
import type { Stop } from './stops';

export interface Place {
  /** Empty at the top. */
  parent: string;
  position?: number;
  title?: string;
}

/** The places that a site's navigation gives to slugs. Any other slug lies in its folder. */
export class Outline {
  readonly places = new Map<string, Place>();
  private readonly counts = new Map<string, number>();

  /** `tops` are the slugs that the pages of the translations lie below, and which the tree leaves out. */
  constructor(private readonly tops: Set<string>) {}

  parentOf(slug: string): string {
    const folder = parentOf(slug);
    return this.places.get(slug)?.parent ?? (this.tops.has(folder) ? '' : folder);
  }

  /** How many places the navigation has put beside this one. `top` is that of its language. */
  listedBeside(slug: string, top: string): number {
    return this.counts.get(this.parentOf(slug) || `/${top}`) ?? 0;
  }

  /** `top` tells the languages apart, whose lists are each counted from one. */
  add(stops: Stop[], parent: string, top: string): void {
    for (const { slug, title, children } of stops) {
      if (slug === undefined) continue;
      const counted = parent || `/${top}`;
      const position = (this.counts.get(counted) ?? 0) + 1;
      this.counts.set(counted, position);
      if (!this.trail(parent).includes(slug)) this.places.set(slug, { parent, position, title });
      this.add(children, slug, top);
    }
  }

  /**
   * A page that the navigation leaves out joins the section that holds all the other pages of its folder, where the
   * folder itself is no section.
   */
  adopt(slugs: string[]): void {
    const homes = new Map<string, string[]>();
    for (const slug of slugs.filter((one) => this.places.has(one))) {
      const trail = this.trail(this.parentOf(slug));
      for (const folder of ancestorsOf(slug)) {
        homes.set(folder, homes.get(folder)?.filter((place) => trail.includes(place)) ?? trail);
      }
    }
    for (const slug of new Set(slugs.flatMap((one) => [...ancestorsOf(one), one]))) {
      const folder = this.parentOf(slug);
      if (this.places.has(slug) || folder === '' || this.counts.has(folder)) continue;
      const home = homes.get(folder)?.[0];
      if (home !== undefined && !this.trail(home).includes(slug)) this.places.set(slug, { parent: home });
    }
  }

  /** A slug and the places above it, innermost first. */
  private trail(slug: string): string[] {
    const trail: string[] = [];
    for (let at = slug; at !== '' && !trail.includes(at); at = this.parentOf(at)) trail.push(at);
    return trail;
  }
}
