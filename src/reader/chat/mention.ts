export interface Mention {
  /** Where its `#` stands. */
  start: number;
  name: string;
}

const LONGEST_NAME = 60;

/** The `#name` that ends at the caret. `C#` is none, nor is a `#` followed by a space. */
export function mentionAt(text: string, caret: number): Mention | null {
  const name = /(?:^|\s)#((?:[^\s#][^\n#]*)?)$/.exec(
    text.slice(Math.max(0, caret - LONGEST_NAME - 2), caret),
  )?.[1];
  if (name === undefined || name.length > LONGEST_NAME) return null;
  return { start: caret - name.length - 1, name };
}
