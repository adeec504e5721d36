import { mdiFileTreeOutline } from '@mdi/js';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Collection } from '../../contracts/collections';
import { closestLanguage } from '../../contracts/languages';
import { counted } from '../core/format';
import { navigate } from '../core/router';
import { useLoad } from '../core/use-load';
import { chosenLanguage, currentLanguage } from '../language';
import type { ViewProps } from '../shell/view';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Loaded, NotFound } from '../ui/states';
import { Article } from './article';
import { loadCollection } from './collections';
import { openPage } from './open-page';
import { PageTree } from './page-tree';
import type { Tree } from './tree';

function treeIn(collection: Collection, wanted: string | undefined): Tree {
  const { languages } = collection;
  const language = closestLanguage(languages, wanted ?? collection.language) ?? languages[0] ?? null;
  return { collection, language: languages.length > 1 ? language : null };
}

function CollectionPages({ collection, slug }: { collection: Collection; slug: string }): VNode {
  const lastRead = useRef<string>();
  const preferred = treeIn(collection, lastRead.current ?? chosenLanguage());
  const page = useLoad((signal) => openPage(preferred, slug, signal), [collection.id, slug]);
  const [sheetOpen, setSheetOpen] = useState(false);
  const { data } = page;
  useLayoutEffect(() => {
    if (data?.item && data.asked !== '' && data.asked === slug && data.item.slug !== slug) {
      navigate(data.item.url + location.search + location.hash, { replace: true });
    }
  }, [data]);
  useLayoutEffect(() => {
    if (!data) return;
    lastRead.current = data.tree.language ?? undefined;
    currentLanguage.set(lastRead.current ?? chosenLanguage());
  }, [data]);
  // Which language's tree to show is known only once the page has come.
  const isUndecided = !data && page.loading && preferred.language !== null;
  const tree = !isUndecided && (
    <PageTree tree={data?.tree ?? preferred} trail={data?.trail.map(({ node }) => node.slug) ?? []} />
  );
  return (
    <div class="docs">
      <div class="tree-pane">
        <a class="tree-title" href={collection.url}>
          <b dir="auto">{collection.name}</b>
          <small>
            {counted(collection.itemCount, 'page')}
            {collection.languages.length > 1 && ` in ${collection.languages.length} languages`}
          </small>
        </a>
        {tree}
      </div>
      <div class="tree-opener">
        <Button
          look="tonal"
          icon={mdiFileTreeOutline}
          aria-haspopup="dialog"
          onClick={() => setSheetOpen(true)}
        >
          Pages
        </Button>
      </div>
      {sheetOpen && (
        <Dialog sheet title={collection.name} onClose={() => setSheetOpen(false)}>
          {tree}
        </Dialog>
      )}
      <div class="reading" aria-busy={page.loading}>
        <Loaded from={page}>
          {(open) => (
            <Article key={open.asked} collection={collection} page={open} current={open.asked === slug} />
          )}
        </Loaded>
      </div>
    </div>
  );
}

function CollectionView({ name, slug }: { name: string; slug: string }): VNode {
  const load = useLoad(() => loadCollection(name), [name]);
  return (
    <Loaded from={load}>{(collection) => <CollectionPages collection={collection} slug={slug} />}</Loaded>
  );
}

export function DocsView({ rest: [name, ...path] }: ViewProps): VNode {
  return name === undefined ? <NotFound /> : <CollectionView key={name} name={name} slug={path.join('/')} />;
}
