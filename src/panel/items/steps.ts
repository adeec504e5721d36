import type { BulkResults } from '../../contracts/common';
import type { ItemSummary } from '../../contracts/items';
import { api } from '../api/client';

/** Something to do to pages. Its key in STEPS is its name in an item's `can`. */
export interface Step {
  label: string;
  /** Finishes "The page …" and "3 pages …". */
  done: string;
  effect: string;
  asks?: 'note' | 'reason';
  danger?: boolean;
  one: (item: ItemSummary, text: string) => Promise<unknown>;
  /** Without it, pages are taken one by one. */
  many?: (items: ItemSummary[], text: string) => Promise<BulkResults | undefined>;
}

const at = ({ id }: ItemSummary): { params: { id: string } } => ({ params: { id } });
const idsOf = (items: ItemSummary[]): string[] => items.map(({ id }) => id);
const noted = (text: string): { note?: string } => (text ? { note: text } : {});

/** Naming the version that was read makes the hub refuse a page that has changed since. */
function versionsOf(items: ItemSummary[]): Record<string, number> {
  return Object.fromEntries(items.map(({ id, version }) => [id, version]));
}

function refusal(final: boolean): Pick<Step, 'asks' | 'many'> {
  return {
    asks: 'reason',
    many: (items, reason) =>
      api.call('POST /api/items/moderation/reject', {
        body: { ids: idsOf(items), options: { reason, final, versions: versionsOf(items) } },
      }),
  };
}

const ALL = {
  submit: {
    label: 'Submit',
    done: 'submitted for review',
    effect: 'A moderator reviews it before readers see it.',
    one: (item) =>
      api.call('POST /api/items/:id/draft/submit', { ...at(item), body: { version: item.version } }),
  },
  withdraw: {
    label: 'Withdraw',
    done: 'withdrawn from review',
    effect: 'It leaves the review queue and is a draft again.',
    one: (item) => api.call('POST /api/items/:id/draft/withdraw', { ...at(item), body: {} }),
  },
  approve: {
    label: 'Approve',
    done: 'approved and published',
    effect: 'Readers see it at once.',
    asks: 'note',
    one: (item, text) =>
      api.call('POST /api/items/:id/moderate/approve', {
        ...at(item),
        body: { version: item.version, ...noted(text) },
      }),
    many: (items, text) =>
      api.call('POST /api/items/moderation/approve', {
        body: { ids: idsOf(items), options: { versions: versionsOf(items), ...noted(text) } },
      }),
  },
  return: {
    ...refusal(false),
    label: 'Return',
    done: 'returned to the author',
    effect: 'The author can mend it and submit it again.',
    one: (item, reason) =>
      api.call('POST /api/items/:id/moderate/return', {
        ...at(item),
        body: { reason, version: item.version },
      }),
  },
  reject: {
    ...refusal(true),
    label: 'Reject',
    done: 'rejected',
    effect: 'It cannot be submitted again until a moderator reopens it.',
    danger: true,
    one: (item, reason) =>
      api.call('POST /api/items/:id/moderate/reject', {
        ...at(item),
        body: { reason, version: item.version },
      }),
  },
  publish: {
    label: 'Publish now',
    done: 'published',
    effect: 'Readers see it at once.',
    asks: 'note',
    one: (item, text) =>
      api.call('POST /api/items/:id/moderate/publish', {
        ...at(item),
        body: { version: item.version, ...noted(text) },
      }),
  },
  reopen: {
    label: 'Reopen',
    done: 'reopened',
    effect: 'The author can edit and submit it again.',
    one: (item) => api.call('POST /api/items/:id/moderate/reopen', { ...at(item), body: {} }),
  },
  archive: {
    label: 'Archive',
    done: 'archived',
    effect: 'Readers no longer see or find it. You can unarchive it later.',
    asks: 'note',
    one: (item, text) => api.call('POST /api/items/:id/moderate/archive', { ...at(item), body: noted(text) }),
  },
  unarchive: {
    label: 'Unarchive',
    done: 'published again',
    effect: 'Readers see it again.',
    one: (item) => api.call('POST /api/items/:id/moderate/unarchive', { ...at(item), body: {} }),
  },
  discard: {
    label: 'Discard draft',
    done: 'left without a draft',
    effect: 'The published text stays as it is. A page that was never published goes to the trash.',
    asks: 'note',
    danger: true,
    one: (item, text) =>
      api.call('DELETE /api/items/:id/draft', {
        ...at(item),
        body: { version: item.version, ...noted(text) },
      }),
  },
  delete: {
    label: 'Move to trash',
    done: 'moved to the trash',
    effect: 'Readers no longer see or find it. A moderator can restore it from the trash.',
    asks: 'note',
    danger: true,
    one: (item, text) => api.call('DELETE /api/items/:id/soft', { ...at(item), body: noted(text) }),
    many: (items, text) =>
      api.call('POST /api/items/soft-delete', { body: { ids: idsOf(items), options: noted(text) } }),
  },
  restore: {
    label: 'Restore',
    done: 'restored',
    effect: 'It goes back to the state that it had.',
    one: (item) => api.call('POST /api/items/:id/restore', { ...at(item), body: {} }),
    many: (items) => api.call('POST /api/items/restore', { body: { ids: idsOf(items) } }),
  },
} satisfies Record<string, Step>;

export type StepName = keyof typeof ALL;
export const STEPS: Record<StepName, Step> = ALL;

const OF_A_PAGE: StepName[] = ['archive', 'unarchive', 'delete', 'restore'];

export function showsDraft({ status }: ItemSummary): boolean {
  return status !== 'published' && status !== 'archived';
}

/** A draft's steps are offered only where the draft is what is shown. */
export function stepsOpenTo(item: ItemSummary): StepName[] {
  const names = showsDraft(item) ? (Object.keys(STEPS) as StepName[]) : OF_A_PAGE;
  // Approving what is approved is publishing it.
  return names.filter(
    (name) => item.can.includes(name) && !(name === 'approve' && item.status === 'approved'),
  );
}
