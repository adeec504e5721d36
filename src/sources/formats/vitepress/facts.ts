import type { NavNode } from '../../site';
import type { Rewrite } from './rewrites';

export interface Facts {
  /** By a locale's language; the site's own is at the empty key. */
  trees: Map<string, NavNode[] | undefined>;
  /** Those that move single pages. */
  rewrites: Rewrite[];
  excluded: string[];
  /** What opens and closes a list of attributes. */
  braces: [left: string, right: string];
  /** The files of the site's own components, by their names in lower case without dashes. */
  components: Map<string, string>;
}
