import type { Env, MarkdownIt } from 'markdown-it';

const pages = new WeakMap<Env, { source: string; facts: Map<unknown, unknown> }>();

/** Something that the whole page says about how to read a part of it. It is worked out once, and only if asked for. */
export function pageFact<Fact>(env: Env, read: (source: string) => Fact): Fact {
  const page = pages.get(env);
  if (!page) return read('');
  if (!page.facts.has(read)) page.facts.set(read, read(page.source));
  return page.facts.get(read) as Fact;
}

export function pageFacts(md: MarkdownIt): void {
  md.core.ruler.after('normalize', 'keep_source', ({ env, src }) => {
    if (!pages.has(env)) pages.set(env, { source: src, facts: new Map() });
  });
}
