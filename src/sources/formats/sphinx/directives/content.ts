import type { Directive } from '../../../rst/syntax';
import { placeholder } from '../../../writing';
import type { Page, Scope } from '../page';
import { oneLine } from '../writing/text';

/** The lines of a directive that takes no argument, whose text may start right after its name. */
export function contentOf({ argument, body }: Directive): string[] {
  return argument ? [...argument.split('\n'), '', ...body] : body;
}

export function titleOf(text: string | undefined, scope: Scope): string {
  return oneLine(scope.inline(text ?? '')).trim();
}

/** Stands where a build would put something. */
export function unbuilt(page: Page, name: string, words: string): string {
  page.unbuilt.add(name);
  return placeholder(words);
}
