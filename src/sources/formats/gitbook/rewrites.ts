import { scanMdx } from '../../../markdown';

export type Rewrite = [RegExp, (...groups: string[]) => string];

/** Makes the changes one after the other, outside code. */
export function rewriteProse(text: string, rewrites: Rewrite[]): string {
  const change = (prose: string): string =>
    rewrites.reduce((changed, [pattern, rewrite]) => changed.replace(pattern, rewrite), prose);
  let [result, from] = ['', 0];
  for (const { kind, start, end } of scanMdx(text)) {
    if (kind !== 'fence' && kind !== 'code') continue;
    result += change(text.slice(from, start)) + text.slice(start, end);
    from = end;
  }
  return result + change(text.slice(from));
}
