import { mdiFileDocumentEditOutline, mdiPencilOutline, mdiPlus, mdiViewDashboardOutline } from '@mdi/js';
import type { VNode } from 'preact';
import type { ItemSummary } from '../../contracts/items';
import { firstRows, pageOf, type Rows } from '../core/all-rows';
import { formatTime } from '../core/format';
import { hub } from '../core/hub';
import { href } from '../core/router';
import { openPanel } from '../core/sign-in';
import { attempt } from '../core/use-action';
import { Button, LinkButton } from '../ui/button';
import { Paged, usePaged } from '../ui/pager';
import { Row } from '../ui/row';
import { Empty } from '../ui/states';
import { View } from '../ui/view';
import { StatusLabel } from './status';

const OPEN_SETS = [
  'moderation.draft',
  'moderation.submitted',
  'moderation.approved',
  'moderation.denied',
] as const;

/** The API never mixes sets, so they are joined here. */
async function myDrafts(wanted: { page: number; size: number }): Promise<Rows<ItemSummary>> {
  const mine = { filter: 'author:me', sort: '-updatedAt' };
  const lists = await Promise.all(
    OPEN_SETS.map((set) =>
      firstRows(
        (page) => hub.list('GET /api/items', { query: { ...page, ...mine, set } }),
        wanted.page * wanted.size,
      ),
    ),
  );
  const latest = lists.flatMap(({ rows }) => rows).sort((a, b) => b.updatedAt.localeCompare(a.updatedAt));
  return { ...pageOf(latest, wanted), total: lists.reduce((sum, { total }) => sum + total, 0) };
}

export function Drafts(): VNode {
  const drafts = usePaged(myDrafts);
  return (
    <View
      title="Your drafts"
      lead="A moderator reviews each page before readers see it."
      actions={
        <>
          <Button icon={mdiViewDashboardOutline} onClick={() => attempt(openPanel)}>
            Admin panel
          </Button>
          <LinkButton look="filled" icon={mdiPlus} href={href('/write/new')}>
            New page
          </LinkButton>
        </>
      }
    >
      <Paged
        from={drafts}
        empty={
          <Empty
            icon={mdiPencilOutline}
            title="No drafts"
            text="Begin a new page, or use the pencil on a page of your own."
          />
        }
      >
        {(items) => (
          <ul class="rows">
            {items.map((item) => (
              <Row
                key={item.id}
                icon={mdiFileDocumentEditOutline}
                title={item.title}
                href={href(`/write/${item.id}`)}
                detail={item.reason ?? formatTime(item.updatedAt)}
              >
                <StatusLabel item={item} />
              </Row>
            ))}
          </ul>
        )}
      </Paged>
    </View>
  );
}
