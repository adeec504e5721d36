import type { VNode } from 'preact';
import type { Collection } from '../../contracts/collections';
import { useLoad } from '../core/use-load';
import { pageAfter, pageBefore, type Step } from './tree';

export function Neighbours({ collection, trail }: { collection: Collection; trail: Step[] }): VNode | null {
  const { data } = useLoad(
    () => Promise.all([pageBefore(collection, trail), pageAfter(collection, trail)]),
    [trail],
  );
  const [before, after] = data ?? [];
  if (!before && !after) return null;
  return (
    <nav class="neighbours" aria-label="Previous and next">
      {before && (
        <a href={before.url} rel="prev">
          <small>Previous</small> {before.title}
        </a>
      )}
      {after && (
        <a href={after.url} rel="next">
          <small>Next</small> {after.title}
        </a>
      )}
    </nav>
  );
}
