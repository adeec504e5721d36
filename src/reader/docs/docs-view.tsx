import { mdiFileTreeOutline } from '@mdi/js';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Collection } from '../../contracts/collections';
import type { OpenPage, ShownItem, Tree } from '../../contracts/opening';
import { counted } from '../core/format';
import { hasStatus, hub } from '../core/hub';
import { served } from '../core/opening';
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
import { apiSource } from './source';
import { treeIn } from './tree';

/** The server does not know which language this browser has chosen. A page's own address leaves no doubt. */
function suits({ asked, item, tree }: OpenPage, preferred: Tree): boolean {
  return (
    (asked !== '' && item !== null) || preferred.language === treeIn(tree.collection, undefined).language
  );
}

function follow({ url }: ShownItem): void {
  navigate(url + location.search + location.hash, { replace: true });
}

/** A page may have left a collection that is closed to this visitor. */
async function collectionOrWay(name: string, slug: string, signal: AbortSignal): Promise<Collection> {
  return loadCollection(name).catch(async (error: unknown) => {
    if (!hasStatus(error, 404) || slug === '') throw error;
    const params = { idOrSlug: name };
    follow(await hub.call('GET /api/collections/:idOrSlug/page', { params, query: { slug }, signal }));
    throw error;
  });
}

function CollectionPages({ collection, slug }: { collection: Collection; slug: string }): VNode {
  const lastRead = useRef<string>();
  const preferred = treeIn(collection, lastRead.current ?? chosenLanguage());
  const page = useLoad((signal) => openPage(apiSource(signal), preferred, slug), [collection.id, slug], {
    initial: served?.docs?.page,
  });
  const [sheetOpen, setSheetOpen] = useState(false);
  const { data } = page;
  useLayoutEffect(() => {
    if (data && !suits(data, preferred)) page.reload();
  }, []);
  useLayoutEffect(() => {
    const item = data?.asked === slug && slug !== '' ? data.item : null;
    if (item && (item.slug !== slug || item.collectionId !== collection.id)) follow(item);
  }, [data]);
  useLayoutEffect(() => {
    if (!data || (served && !suits(data, preferred))) return;
    lastRead.current = data.tree.language ?? undefined;
    currentLanguage.set(lastRead.current ?? chosenLanguage());
  }, [data]);
  // Which language's tree to show is known only once the page has come.
  const isUndecided = !data && page.loading && preferred.language !== null;
  const tree = !isUndecided && (
    <PageTree tree={data?.tree ?? preferred} trail={data?.trail.map((node) => node.slug) ?? []} />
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
            <Article
              key={`${open.asked} ${open.tree.language}`}
              collection={collection}
              page={open}
              current={open.asked === slug}
            />
          )}
        </Loaded>
      </div>
    </div>
  );
}

function CollectionView({ name, slug }: { name: string; slug: string }): VNode {
  const load = useLoad((signal) => collectionOrWay(name, slug, signal), [name], {
    initial: served?.docs?.page.tree.collection,
  });
  return (
    <Loaded from={load}>{(collection) => <CollectionPages collection={collection} slug={slug} />}</Loaded>
  );
}

export function DocsView({ rest: [name, ...path] }: ViewProps): VNode {
  return name === undefined ? <NotFound /> : <CollectionView key={name} name={name} slug={path.join('/')} />;
}
