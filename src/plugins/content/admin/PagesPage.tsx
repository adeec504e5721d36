import { Button } from '@strapi/design-system';
import { Upload } from '@strapi/icons';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router-dom';
import { useRows } from '../../../panel/api/queries';
import { Chips } from '../../../panel/components/Chips';
import type { Column } from '../../../panel/components/DataTable';
import { SelectField } from '../../../panel/components/fields';
import { PageFrame } from '../../../panel/components/PageFrame';
import { RowMenu } from '../../../panel/components/RowMenu';
import { Empty } from '../../../panel/components/states';
import { useViewState } from '../../../panel/components/view-state';
import { counted } from '../../../panel/format';
import { collectionColumn, timeColumn, titleColumn } from '../../../panel/items/columns';
import { ItemFilters, itemQuery } from '../../../panel/items/ItemFilters';
import { ItemTable } from '../../../panel/items/ItemTable';
import { NewPageButton } from '../../../panel/items/NewPageButton';
import { STATUS_NAMES, StatusLabel } from '../../../panel/items/StatusLabel';
import { useUploading } from '../../../panel/items/UploadDialog';
import { pathTo } from '../../../panel/paths';
import { useMember } from '../../../panel/member';
import { useCan } from '../../../panel/permissions';
import { slots } from '../../../panel/slots';
import type { ItemSummary, LiveSet } from '../../../contracts/items';

const SETS: Record<LiveSet, string> = {
  root: STATUS_NAMES.published,
  'moderation.draft': STATUS_NAMES.draft,
  'moderation.submitted': STATUS_NAMES.submitted,
  'moderation.approved': STATUS_NAMES.approved,
  'moderation.denied': STATUS_NAMES.rejected,
  archived: STATUS_NAMES.archived,
};
const TAGS_SHOWN = 2;

function status(item: ItemSummary): ReactNode {
  const { draftStatus } = item;
  return (
    <>
      <StatusLabel item={item} />
      {draftStatus && draftStatus !== item.status && (
        <p className="hub-muted hub-small">
          {draftStatus === 'draft' ? 'Has a draft' : `Draft ${STATUS_NAMES[draftStatus].toLowerCase()}`}
        </p>
      )}
    </>
  );
}

function tags({ tags: all }: ItemSummary): ReactNode {
  const rest = all.length > TAGS_SHOWN ? [`+${all.length - TAGS_SHOWN}`] : [];
  return <Chips label="Tags" values={[...all.slice(0, TAGS_SHOWN), ...rest]} />;
}

const COLUMNS: Column<ItemSummary>[] = [
  titleColumn(({ id }) => pathTo('editor', id)),
  { name: 'Tags', cell: tags },
  collectionColumn,
  { name: 'Status', kind: 'short', cell: status },
  timeColumn('Changed', 'updatedAt'),
];

export default function PagesPage(): ReactNode {
  const view = useViewState();
  const navigate = useNavigate();
  const can = useCan();
  const me = useMember().id;
  const set = (Object.keys(SETS) as LiveSet[]).find((name) => name === view.get('set')) ?? 'root';
  const whose = set.startsWith('moderation.') ? 'author' : 'owner';
  const query = itemQuery(view, { [whose]: view.get('mine') && me });
  const pages = useRows('GET /api/items', { query: { ...query, set, sort: query.sort ?? '-updatedAt' } });
  const collection = view.get('collection');
  const uploading = useUploading(() => collection);

  return (
    <PageFrame
      title="Pages"
      subtitle={pages.data ? counted(pages.data.total, 'page') : '\u00a0'}
      actions={
        <>
          <Button
            variant="secondary"
            size="M"
            startIcon={<Upload />}
            onClick={() => uploading.open(collection ?? '')}
          >
            Upload files
          </Button>
          <NewPageButton collection={collection} />
        </>
      }
    >
      <ItemFilters>
        <SelectField<string> label="Status" options={SETS} {...view.bind('set')} value={set} />
        <SelectField<string>
          label="Written by"
          options={{ '': 'Anyone', true: 'Me' }}
          {...view.bind('mine')}
        />
      </ItemFilters>
      <div className="hub-drop" data-held={uploading.target !== undefined}>
        <ItemTable
          label="Pages"
          query={pages}
          columns={COLUMNS}
          bulkActions={slots.bulkActions.filter(({ capability }) => can(capability))}
          empty={<Empty title="No pages here">Choose another status, or start a new page.</Empty>}
          actions={(item, steps) => (
            <RowMenu
              label={`Actions for ${item.title}`}
              entries={[
                item.status === 'published' && {
                  label: 'Read',
                  onSelect: () => window.location.assign(item.url),
                },
                item.can.includes('approve') &&
                  item.status === 'submitted' && {
                    label: 'Review',
                    onSelect: () => navigate(pathTo('review', item.id)),
                  },
                item.can.includes('history') && {
                  label: 'History',
                  onSelect: () => navigate(pathTo('history', item.id)),
                },
                ...steps.entriesFor(item, ['approve', 'return', 'reject']),
              ]}
            />
          )}
        />
      </div>
      {uploading.dialog}
    </PageFrame>
  );
}
