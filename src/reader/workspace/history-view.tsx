import { mdiClose, mdiDeleteSweepOutline, mdiHistory } from '@mdi/js';
import type { VNode } from 'preact';
import { formatTime } from '../core/format';
import { hub } from '../core/hub';
import { href } from '../core/router';
import { attempt } from '../core/use-action';
import { IconButton } from '../ui/button';
import { FormDialog } from '../ui/form-dialog';
import { Paged, usePaged } from '../ui/pager';
import { Row } from '../ui/row';
import { Empty } from '../ui/states';
import { View } from '../ui/view';
import { DialogButton } from './parts/dialog-button';

export function HistoryView(): VNode {
  const list = usePaged((query) => hub.list('GET /api/search-history', { query }));
  const forget = (id: string): void =>
    attempt(() => hub.call('DELETE /api/search-history/:id', { params: { id } }).then(list.reload));
  const clear = Boolean(list.data?.total) && (
    <DialogButton label="Clear history" look="tonal" icon={mdiDeleteSweepOutline}>
      {(close) => (
        <FormDialog
          title="Clear your search history?"
          submit="Clear"
          danger
          onSubmit={() => hub.call('DELETE /api/search-history').then(list.reload)}
          onClose={close}
        >
          <p>It cannot be restored.</p>
        </FormDialog>
      )}
    </DialogButton>
  );
  const lead = (
    <>
      Only you can see it. Turn it on or off in <a href={href('/settings')}>Settings</a>.
    </>
  );
  return (
    <View title="Search history" lead={lead} actions={clear}>
      <Paged from={list} empty={<Empty icon={mdiHistory} title="No searches kept" />}>
        {(searches) => (
          <ul class="rows">
            {searches.map(({ id, q, count, at }) => (
              <Row
                key={id}
                icon={mdiHistory}
                title={q}
                href={href('/search', { q })}
                detail={formatTime(at) + (count > 1 ? ` · ${count} times` : '')}
              >
                <IconButton icon={mdiClose} label={`Forget ${q}`} onClick={() => forget(id)} />
              </Row>
            ))}
          </ul>
        )}
      </Paged>
    </View>
  );
}
