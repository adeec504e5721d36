import type { ImportReport } from '../../../../contracts/imports';
import type { Folder } from '../../../content/server';
import type { Site } from '../../../../sources/site';
import type { Skip, SourceFile } from '../../../../sources/files/source';

/** An item that the collection already holds. */
export interface KnownItem {
  id: string;
  slug: string;
  sourcePath: string | null;
  deleted: boolean;
  /** Whether a file may give it another address. */
  movable: boolean;
  /** A moderator took it from the slug that its file gave it, and perhaps `away` to another collection. */
  moved?: { from: string; away: boolean };
}

export interface PlannedPage {
  path: string;
  size: number;
  slug: string;
  /** The item that an earlier import made of it. */
  itemId?: string;
  position: number | null;
  /** For a page with neither a title nor a top heading. */
  name: string;
  /** Other addresses and names that it goes by on its own site. */
  aliases: string[];
  /** Both are set in a site with translations. A page and its translations share the key. */
  language?: string;
  translationKey?: string;
  /** The site does not publish it, but an earlier import made it a page. */
  isStray?: boolean;
}

/** All that is needed to convert any one page. */
export interface Plan {
  site: Site;
  files: Map<string, SourceFile>;
  pages: PlannedPage[];
  encoding?: string;
}

export interface Overview extends Pick<ImportReport, 'skipped' | 'warnings'> {
  pages: PlannedPage[];
  folders: Folder[];
  /** Stays the same while no page's conversion depends on more than the files that go into it. */
  shape: string;
  name?: string;
  language?: string;
  /** What the report says of each other file, unless a page turns out to use it. */
  unused: Skip[];
  /** The imported items whose file is gone. */
  orphanIds: string[];
}
