import { mdiBookOpenPageVariantOutline } from '@mdi/js';
import type { VNode } from 'preact';
import type { Item } from '../../contracts/items';
import { hub } from '../core/hub';
import { href, navigate } from '../core/router';
import { useLoad } from '../core/use-load';
import { useSitting } from '../core/use-sitting';
import { loadCollections } from '../docs/collections';
import type { ViewProps } from '../shell/view';
import { Empty, Loaded } from '../ui/states';
import { Drafts } from './drafts';
import { PageForm } from './page-form';

function Editor({ id, onCreated }: { id: string; onCreated: (item: Item) => void }): VNode {
  const load = useLoad(
    () =>
      Promise.all([
        id === 'new' ? null : hub.call('GET /api/items/:id/working', { params: { id } }),
        loadCollections(),
      ]),
    [],
  );
  return (
    <Loaded from={load}>
      {([item, collections]) =>
        collections.length > 0 ? (
          <PageForm opened={item} collections={collections} onCreated={onCreated} />
        ) : (
          <Empty
            icon={mdiBookOpenPageVariantOutline}
            title="No collection is open to you"
            text="Every page belongs to a collection. A moderator can add one."
          />
        )
      }
    </Loaded>
  );
}

export function WriteView({ rest: [id] }: ViewProps): VNode {
  const { key, adopt } = useSitting(id);
  if (id === undefined) return <Drafts />;
  function onCreated(item: Item): void {
    adopt(item.id);
    if (location.pathname === href('/write/new')) navigate(href(`/write/${item.id}`), { replace: true });
  }
  return <Editor key={key} id={id} onCreated={onCreated} />;
}
