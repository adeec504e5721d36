import { recall, remember } from './storage';

const CHOICE = 'wide-rail';

export function isRailWide(): boolean {
  return recall<boolean>(CHOICE) ?? false;
}

export function paintRail(isWide = isRailWide()): void {
  document.documentElement.dataset.rail = isWide ? 'wide' : 'narrow';
}

export function chooseRail(isWide: boolean): void {
  remember(CHOICE, isWide);
  paintRail(isWide);
}
