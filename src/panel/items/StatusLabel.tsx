import type { ReactNode } from 'react';
import type { ItemSummary, Status } from '../../contracts/items';
import { Label, type Tone } from '../components/Label';

export const STATUS_NAMES: Record<Status, string> = {
  published: 'Published',
  draft: 'Draft',
  submitted: 'In review',
  approved: 'Approved',
  rejected: 'Rejected',
  archived: 'Archived',
};

const TONES: Record<Status, Tone> = {
  published: 'success',
  draft: 'neutral',
  submitted: 'info',
  approved: 'success',
  rejected: 'danger',
  archived: 'neutral',
};

export function StatusLabel({ item: { status, reason, publishAt } }: { item: ItemSummary }): ReactNode {
  if (status === 'draft' && reason) return <Label tone="warning">Returned</Label>;
  if (status === 'approved' && publishAt) return <Label tone="success">Scheduled</Label>;
  return <Label tone={TONES[status]}>{STATUS_NAMES[status]}</Label>;
}
