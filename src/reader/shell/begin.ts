import type { Opening } from '../../contracts/opening';
import { session } from '../core/hub';
import { takeOpening } from '../core/opening';
import { land } from '../core/router';

/** Sets all the state that the views read. The server draws each view in one go, so no request sees another's. */
export function begin(opening: Opening, url: URL, scroll?: number): void {
  takeOpening(opening);
  land(url, scroll);
  session.value = opening.me;
}
