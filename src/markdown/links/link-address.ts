import { wikilinkAddress } from '../syntax/wikilinks';
import type { PageBase } from '../types';
import type { FoundLink } from './candidates';
import { resolveLink } from './resolve';

/** Where a link leads from a page at `base`. */
export function linkAddress({ syntax, target }: FoundLink, base: PageBase): string {
  if (syntax !== 'wiki') return resolveLink(target, base);
  return target.includes('://') ? target : wikilinkAddress(target, base);
}
