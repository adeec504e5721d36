import { mdiFileDocumentOutline, mdiTagOutline } from '@mdi/js';
import type { VNode } from 'preact';
import { counted } from '../core/format';
import { hub } from '../core/hub';
import { Paged, usePaged } from '../ui/pager';
import { Row } from '../ui/row';
import { Empty } from '../ui/states';
import { View } from '../ui/view';

export function TaggedPages({ tag }: { tag: string }): VNode {
  const list = usePaged((page) => hub.list('GET /api/items', { query: { ...page, tag, sort: 'title' } }));
  return (
    <View title={`Tagged “${tag}”`} lead={list.data && counted(list.data.total, 'page')}>
      <Paged from={list} empty={<Empty icon={mdiTagOutline} title="No page has this tag" />}>
        {(items) => (
          <ul class="rows">
            {items.map(({ id, title, url, description }) => (
              <Row key={id} icon={mdiFileDocumentOutline} title={title} href={url} detail={description} />
            ))}
          </ul>
        )}
      </Paged>
    </View>
  );
}
