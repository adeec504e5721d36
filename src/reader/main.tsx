import { hydrate, render } from 'preact';
import type { Opening } from '../contracts/opening';
import { resumeSession } from './core/hub';
import { endOpening } from './core/opening';
import { leftAt, startRouter } from './core/router';
import { followTheme } from './core/theme';
import { isServedWhole } from './docs/prose';
import { keepLevels } from './docs/source';
import { begin } from './shell/begin';
import { Shell } from './shell/shell';

const root = document.body.firstElementChild as HTMLElement;
const opening = JSON.parse(
  document.querySelector('script[type="application/json"]')?.textContent ?? '',
) as Opening;

begin(opening, new URL(location.href), leftAt());
followTheme();
startRouter();
if (opening.docs) keepLevels(opening.docs);
if (opening.docs?.page.item && !isServedWhole()) {
  endOpening();
  document.body.replaceChildren(root);
  root.replaceChildren();
  render(<Shell />, root);
} else {
  hydrate(<Shell />, root);
  endOpening();
}
// Whatever needs the session tries again, and says what went wrong.
resumeSession().catch(() => undefined);
