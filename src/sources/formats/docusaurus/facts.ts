import type { Manual } from './settings';

export interface Doc {
  path: string;
  /** What sidebars name it by, within its manual, as `fold` gives it. */
  id: string;
  /** Its address on its own site, without the site's base. */
  route: string;
  title: string;
  label?: string;
  description?: string;
  position?: number;
  isUnlisted: boolean;
}

/** A line of a sidebar: a page, a category, or both. */
export interface Entry {
  label?: string;
  /** What its label is translated by, if not by the label. */
  key?: string;
  path?: string;
  /** The address of the index that the site generates for a category. */
  index?: string;
  children: Entry[];
}

export interface Sidebar {
  name: string;
  manual: Manual;
  entries: Entry[];
}

/** A line of the top bar, with whichever of a sidebar, a doc and an address it names. */
export interface BarItem {
  label: string;
  manual: string;
  sidebar?: string;
  doc?: string;
  route?: string;
}

export interface Facts {
  home: string;
  manuals: Manual[];
  bar: BarItem[];
  /** By a locale's language, the folder of its translations. */
  translations: Map<string, string>;
  /** By path, translations too. */
  docs: Map<string, Doc>;
  sidebars: Sidebar[];
}
