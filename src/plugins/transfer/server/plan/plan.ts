import type { ImportReport } from '../../../../contracts/imports';
import type { Folder } from '../../../content/server';
import type { Site } from '../../../../sources/site/site';
import type { SourceFile } from '../../../../sources/files/source';

/** An item that the collection already holds. */
export interface KnownItem {
  id: string;
  slug: string;
  sourcePath: string | null;
  deleted: boolean;
  /** Whether a file may give it another address. */
  movable: boolean;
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
  name?: string;
  language?: string;
  /** Files that are neither pages nor settings. */
  otherFiles: string[];
  /** The imported items whose file is gone. */
  orphanIds: string[];
}
