import type { VNode } from 'preact';
import type { ItemSummary, Status } from '../../contracts/items';

const LOOKS: Record<Status | 'returned', [label: string, tone?: string]> = {
  draft: ['Draft'],
  returned: ['Returned', 'warn'],
  submitted: ['In review', 'blue'],
  approved: ['Approved', 'good'],
  rejected: ['Rejected', 'bad'],
  published: ['Published', 'good'],
  archived: ['Archived'],
};

export function StatusLabel({ item }: { item: ItemSummary }): VNode {
  const [label, tone] = LOOKS[item.status === 'draft' && item.reason ? 'returned' : item.status];
  return (
    <span class="label" data-tone={tone}>
      {label}
    </span>
  );
}
