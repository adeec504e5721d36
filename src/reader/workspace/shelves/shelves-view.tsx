import { mdiBookOpenPageVariantOutline, mdiBookshelf, mdiPlus } from '@mdi/js';
import type { VNode } from 'preact';
import type { Shelf } from '../../../contracts/shelves';
import { hub } from '../../core/hub';
import { href, navigate } from '../../core/router';
import type { ViewProps } from '../../shell/view';
import { Paged, usePaged } from '../../ui/pager';
import { Row } from '../../ui/row';
import { Empty } from '../../ui/states';
import { View } from '../../ui/view';
import { AUDIENCE, visibleShare } from '../parts/audience';
import { DialogButton } from '../parts/dialog-button';
import { ShelfDialog } from './shelf-dialog';
import { ShelfPage } from './shelf-page';

function shelfRows(shelves: Shelf[]): VNode {
  return (
    <ul class="rows">
      {shelves.map((shelf) => (
        <Row
          key={shelf.id}
          icon={shelf.system ? mdiBookOpenPageVariantOutline : mdiBookshelf}
          title={shelf.name}
          href={href(`/shelves/${shelf.id}`)}
          detail={
            shelf.system ? visibleShare(shelf) : `${visibleShare(shelf)} · ${AUDIENCE[shelf.visibility]}`
          }
        />
      ))}
    </ul>
  );
}

function ShelfList(): VNode {
  const made = usePaged((query) =>
    hub.list('GET /api/shelves', { query: { ...query, filter: 'system:false' } }),
  );
  const system = usePaged((query) =>
    hub.list('GET /api/shelves', { query: { ...query, filter: 'system:true' } }),
  );
  const add = (
    <DialogButton label="New shelf" icon={mdiPlus}>
      {(close) => <ShelfDialog onSaved={({ id }) => navigate(href(`/shelves/${id}`))} onClose={close} />}
    </DialogButton>
  );
  return (
    <View
      title="Shelves"
      lead="Gather pages from any collection, then search, ask or review just those."
      actions={add}
    >
      <Paged
        from={made}
        empty={
          <Empty
            icon={mdiBookshelf}
            title="No shelves yet"
            text="Make one here, or choose “Add to a shelf” on any page."
          />
        }
      >
        {shelfRows}
      </Paged>
      {Boolean(system.data?.total) && (
        <section>
          <h2 class="section-title">Whole collections</h2>
          <Paged from={system} empty={null}>
            {shelfRows}
          </Paged>
        </section>
      )}
    </View>
  );
}

export function ShelvesView({ rest: [id] }: ViewProps): VNode {
  return id ? <ShelfPage key={id} id={id} /> : <ShelfList />;
}
