import { conflict } from '../../../../platform/problem';

/** The answer to a transition that has already happened: nothing, or a 409 for a strict caller. */
export function unchanged(strict: boolean, detail: string): void {
  if (strict) throw conflict('no_change', detail);
}
