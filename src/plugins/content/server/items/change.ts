import type { VersionContent, VersionOutline } from '../versions/version';
import type { PlacedItem } from './item';

export interface Change {
  /** The locked row; null for a new item. */
  before: PlacedItem | null;
  after: PlacedItem;
  /** A version to append, as number `after.lastVersion`. */
  added?: VersionContent;
  operation: string;
  note?: string | null;
  /** The version that the change is about, when that is neither `added` nor the item's face. */
  subject?: number | null;
  /** Further facts for the audit trail. */
  details?: Record<string, unknown>;
}

export interface CommittedChange extends Change {
  subject: number;
  subjectOutline: VersionOutline;
}
