import type { ImportReport } from '../../../../contracts/imports';
import type { AttachmentRow, VersionContent } from '../../../content/server';
import type { Plan, PlannedPage } from '../plan/plan';
import type { SourceFile } from '../../../../sources/files/source';
import type { Targets } from './targets';

export interface Destination {
  tenantSlug: string;
  collectionSlug: string;
  attachmentBytes: number;
}

export interface Order {
  page: PlannedPage;
  /** A file that gives this hash need not be rendered. */
  currentHash: string | null;
  attachments: Pick<AttachmentRow, 'id' | 'name' | 'checksum'>[];
}

export interface NewAttachment extends Pick<AttachmentRow, 'id' | 'name' | 'checksum' | 'mediaType'> {
  file: SourceFile;
}

/** What turned up while a page was converted. */
export interface Findings extends Pick<ImportReport, 'brokenLinks' | 'warnings'> {
  /** The files that it attaches or includes. */
  used: string[];
  /** Its links to a place within a page. */
  anchorLinks: { slug: string; fragment: string; target: string }[];
}

export interface ConvertedPage {
  page: PlannedPage;
  hash: string;
  /** Null when the hash is the current one. */
  version: VersionContent | null;
  /** The ids in that version's HTML. */
  anchors: string[] | null;
  attachments: NewAttachment[];
  /** Its front matter says `draft: true`. */
  isDraft: boolean;
  findings: Findings;
}

export interface FailedPage {
  page: PlannedPage;
  failure: string;
}

/** One page on its way. */
export interface Conversion {
  plan: Plan;
  targets: Targets;
  destination: Destination;
  page: PlannedPage;
  findings: Findings;
  /** The files that its format made of it, by path. */
  made: Map<string, SourceFile>;
  /** The address of a file as an attachment of this page; null if it cannot be one. */
  attach(file: SourceFile): string | null;
}
