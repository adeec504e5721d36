import type { VNode } from 'preact';
import { useLoad } from '../core/use-load';
import { pageAfter, pageBefore, type Step, type Tree } from './tree';

export function Neighbours({ tree, trail }: { tree: Tree; trail: Step[] }): VNode | null {
  const { data } = useLoad(() => Promise.all([pageBefore(tree, trail), pageAfter(tree, trail)]), [trail]);
  const [before, after] = data ?? [];
  if (!before && !after) return null;
  const lang = tree.language ?? undefined;
  return (
    <nav class="neighbours" aria-label="Previous and next">
      {before && (
        <a href={before.url} rel="prev">
          <small>Previous</small> <bdi lang={lang}>{before.title}</bdi>
        </a>
      )}
      {after && (
        <a href={after.url} rel="next">
          <small>Next</small> <bdi lang={lang}>{after.title}</bdi>
        </a>
      )}
    </nav>
  );
}
