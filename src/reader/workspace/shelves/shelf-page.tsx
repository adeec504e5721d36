import {
  mdiAccountPlusOutline,
  mdiClose,
  mdiFileDocumentOutline,
  mdiForumOutline,
  mdiMagnify,
  mdiPencilOutline,
  mdiPlus,
  mdiTableLarge,
} from '@mdi/js';
import type { VNode } from 'preact';
import type { Shelf } from '../../../contracts/shelves';
import { hub } from '../../core/hub';
import { href, navigate } from '../../core/router';
import { attempt } from '../../core/use-action';
import { useLoad, type Load } from '../../core/use-load';
import { loadCollections } from '../../docs/collections';
import { IconButton, LinkButton } from '../../ui/button';
import { DeleteButton } from '../../ui/form-dialog';
import { Paged, usePaged } from '../../ui/pager';
import { Row } from '../../ui/row';
import { Empty, Loaded } from '../../ui/states';
import { View } from '../../ui/view';
import { AUDIENCE, visibleShare } from '../parts/audience';
import { DialogButton } from '../parts/dialog-button';
import { ReviewDialog } from '../reviews/review-dialog';
import { AddPagesDialog } from './add-pages-dialog';
import { ShareDialog } from './share-dialog';
import { ShelfDialog } from './shelf-dialog';

function ShelfActions({ shelf, load }: { shelf: Shelf; load: Load<Shelf> }): VNode {
  const { id, name, can } = shelf;
  async function remove(): Promise<void> {
    await hub.call('DELETE /api/shelves/:id', { params: { id } });
    navigate(href('/shelves'), { replace: true });
  }
  return (
    <>
      {can.includes('edit') && (
        <DialogButton label="Add pages" icon={mdiPlus}>
          {(close) => <AddPagesDialog id={id} onAdded={load.reload} onClose={close} />}
        </DialogButton>
      )}
      {can.includes('share') && (
        <DialogButton label="Share" look="tonal" icon={mdiAccountPlusOutline}>
          {(close) => <ShareDialog shelf={shelf} onSaved={load.set} onClose={close} />}
        </DialogButton>
      )}
      {can.includes('edit') && (
        <DialogButton label="Edit shelf" look="icon" icon={mdiPencilOutline}>
          {(close) => <ShelfDialog shelf={shelf} onSaved={load.set} onClose={close} />}
        </DialogButton>
      )}
      {can.includes('delete') && (
        <DeleteButton name={name} onDelete={remove}>
          Its pages stay in their collections.
        </DeleteButton>
      )}
    </>
  );
}

function ShelfItems({ shelf, onChange }: { shelf: Shelf; onChange: () => void }): VNode {
  const { id, name, visibleCount, totalCount } = shelf;
  const items = usePaged(
    (query) => hub.list('GET /api/shelves/:id/items', { params: { id }, query }),
    [visibleCount],
  );
  const collections = useLoad(loadCollections, []).data;
  const takeOff = (itemId: string): void =>
    attempt(() =>
      hub.call('DELETE /api/shelves/:id/items/:itemId', { params: { id, itemId } }).then(onChange),
    );
  const empty = totalCount === 0 ? 'This shelf is empty' : 'None of its pages is open to you';
  return (
    <Paged from={items} empty={<Empty icon={mdiFileDocumentOutline} title={empty} />}>
      {(rows) => (
        <>
          <div class="toolbar">
            <LinkButton look="outlined" icon={mdiMagnify} href={href('/search', { scope: `shelf:${id}` })}>
              Search
            </LinkButton>
            <LinkButton look="outlined" icon={mdiForumOutline} href={href('/chat', { scope: `shelf:${id}` })}>
              Ask
            </LinkButton>
            <DialogButton label="Review" look="outlined" icon={mdiTableLarge}>
              {(close) => (
                <ReviewDialog scope={{ kind: 'shelf', id, name, missing: false }} onClose={close} />
              )}
            </DialogButton>
          </div>
          <ul class="rows">
            {rows.map((item) => (
              <Row
                key={item.id}
                icon={mdiFileDocumentOutline}
                title={item.title}
                href={item.url}
                detail={collections?.find((one) => one.id === item.collectionId)?.name}
              >
                {shelf.can.includes('edit') && (
                  <IconButton
                    icon={mdiClose}
                    label={`Take ${item.title} off the shelf`}
                    onClick={() => takeOff(item.id)}
                  />
                )}
              </Row>
            ))}
          </ul>
        </>
      )}
    </Paged>
  );
}

export function ShelfPage({ id }: { id: string }): VNode {
  const load = useLoad(() => hub.call('GET /api/shelves/:id', { params: { id } }), []);
  return (
    <Loaded from={load}>
      {(shelf) => (
        <View
          title={shelf.name}
          lead={`${visibleShare(shelf)} · ${shelf.system ? 'Follows its collection' : AUDIENCE[shelf.visibility]}`}
          back={{ href: href('/shelves'), label: 'Shelves' }}
          actions={<ShelfActions shelf={shelf} load={load} />}
        >
          {shelf.description && (
            <p class="description" dir="auto">
              {shelf.description}
            </p>
          )}
          <ShelfItems shelf={shelf} onChange={load.reload} />
        </View>
      )}
    </Loaded>
  );
}
