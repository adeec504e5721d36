import type { StateBlock } from 'markdown-it';
import { scanMdx } from './mdx-parts';
import { lineStart } from './rules';
import { isComponent } from './tags';
import type { Tag } from './tag';

interface Regions {
  /** Where each element's closing tag starts, by where its opening tag ends. */
  closers: Map<number, number>;
  /** Where the outermost element that the parser is in has its closing tag. */
  until: number;
}

const regions = new WeakMap<StateBlock, Regions>();

/** Whether only MDX could have written this tag. `markdown="mdx"` is how an import says so of a plain one. */
export function isJsx(tag: Tag): boolean {
  if (tag.shortcode) return false;
  const { attributes, expressions } = tag;
  const hasExpression = [...(expressions?.keys() ?? [])].some(
    (name) => !expressions?.get(name)?.startsWith('%'),
  );
  return (
    isComponent(tag) || hasExpression || attributes.has('classname') || attributes.get('markdown') === 'mdx'
  );
}

/** Inside a JSX element, MDX's rules hold: indentation means nothing, and every tag may hold Markdown. */
export function isInJsx(state: StateBlock, line: number): boolean {
  const until = regions.get(state)?.until;
  return until !== undefined && lineStart(state, line) <= until;
}

/** Says whether the tag is ever closed. A page with no JSX is never scanned. */
export function enterJsx(state: StateBlock, tag: Tag): boolean {
  if (tag.closing || tag.selfClosing) return false;
  let known = regions.get(state);
  if (!known) {
    known = { closers: new Map(), until: -1 };
    for (const part of scanMdx(state.src))
      if (part.kind === 'tag' && part.closer) known.closers.set(part.end, part.closer.start);
    regions.set(state, known);
  }
  const closer = known.closers.get(tag.end);
  known.until = Math.max(known.until, closer ?? -1);
  return closer !== undefined;
}
