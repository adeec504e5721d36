import type { ReactNode } from 'react';
import { useRows } from '../../../panel/api/queries';

export function WaitingCount(): ReactNode {
  const waiting = useRows('GET /api/items/moderation/review-queue', { query: { size: 1 } }).data?.total;
  return waiting ? <span className="hub-count">{waiting}</span> : null;
}
