import type { ComponentType } from 'react';
import type { Item, ItemSummary } from '../contracts/items';
import type { Capability } from '../contracts/roles';

export interface EditorTabProps {
  itemId: string | undefined;
  collectionId: string;
  page: { title: string; description: string; tags: string[]; markdown: string; slug: string };
  /** The text is as the hub holds it. */
  saved: boolean;
  change: (fields: Partial<Omit<EditorTabProps['page'], 'slug'>>) => void;
  goToLine: (line: number) => void;
}

export interface ReviewCardProps {
  item: Item;
  /** The lines that differ from the published text. */
  changedLines: ReadonlySet<number>;
}

export interface BulkActionProps {
  label: string;
  /** The selected pages. */
  items: ItemSummary[];
  /** Clears the selection. */
  done: () => void;
}

interface Filling<Props> {
  label: string;
  capability: Capability;
  Component: ComponentType<Props>;
}

export interface Slots {
  editorTabs: Filling<EditorTabProps>[];
  reviewCards: Filling<ReviewCardProps>[];
  /** `name` stands in the address of the Reports page. */
  reports: (Filling<object> & { name: string })[];
  bulkActions: Filling<BulkActionProps>[];
}

/** Where a later plugin adds to an earlier plugin's page, which cannot import from it. */
export const slots: Slots = { editorTabs: [], reviewCards: [], reports: [], bulkActions: [] };
