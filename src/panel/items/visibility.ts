import type { Visibility } from '../../contracts/collections';

export const VISIBILITY_NAMES: Record<Visibility, string> = {
  public: 'Anyone',
  tenant: 'Signed-in members',
  restricted: 'Chosen members',
};
