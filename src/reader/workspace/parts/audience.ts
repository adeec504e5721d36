import type { AnalysisVisibility } from '../../../contracts/analyses';
import type { ShelfVisibility } from '../../../contracts/shelves';
import { counted } from '../../core/format';
import type { Fields } from '../../ui/form';

export const AUDIENCE: Record<ShelfVisibility, string> = {
  private: 'Private',
  shared: 'Shared',
  tenant: 'Open to all members',
};

/** Reads the tick box named `open`. */
export function chosenVisibility(field: Fields): AnalysisVisibility {
  return field('open') ? 'tenant' : 'private';
}

/** "5 pages", or "3 of 5 visible to you". */
export function visibleShare({
  visibleCount,
  totalCount,
}: {
  visibleCount: number;
  totalCount: number;
}): string {
  if (visibleCount === totalCount) return counted(totalCount, 'page');
  return `${visibleCount.toLocaleString()} of ${totalCount.toLocaleString()} visible to you`;
}
