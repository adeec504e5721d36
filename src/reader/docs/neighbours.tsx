import type { VNode } from 'preact';
import type { OpenPage } from '../../contracts/opening';
import { served } from '../core/opening';
import { useLoad } from '../core/use-load';
import { apiSource } from './source';
import { neighboursOf } from './tree';

export function Neighbours({ tree, trail }: Pick<OpenPage, 'tree' | 'trail'>): VNode | null {
  const { data } = useLoad(() => neighboursOf(apiSource(), tree, trail), [trail], {
    initial: served?.docs?.neighbours,
  });
  const { before, after } = data ?? {};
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
