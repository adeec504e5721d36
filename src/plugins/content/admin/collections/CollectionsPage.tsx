import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router-dom';
import { useAction } from '../../../../panel/api/actions';
import { api } from '../../../../panel/api/client';
import { download } from '../../../../panel/api/download';
import { filterOf, wordsOf } from '../../../../panel/api/filter';
import { useRows } from '../../../../panel/api/queries';
import { AddButton } from '../../../../panel/components/AddButton';
import { useDialog } from '../../../../panel/components/Dialog';
import { FormDialog } from '../../../../panel/components/FormDialog';
import { Label } from '../../../../panel/components/Label';
import { PagedTable } from '../../../../panel/components/PagedTable';
import { PageFrame } from '../../../../panel/components/PageFrame';
import { RowMenu } from '../../../../panel/components/RowMenu';
import { SearchField } from '../../../../panel/components/SearchField';
import { Empty } from '../../../../panel/components/states';
import { useViewState } from '../../../../panel/components/view-state';
import { useUploading } from '../../../../panel/items/UploadDialog';
import { VISIBILITY_NAMES } from '../../../../panel/items/visibility';
import { PATHS } from '../../../../panel/paths';
import type { Collection } from '../../../../contracts/collections';
import { CollectionDialog } from './CollectionDialog';
import { ReadersDialog } from './ReadersDialog';

const TONES = { public: 'success', tenant: 'info', restricted: 'warning' } as const;

function heading({ id, name, slug, description }: Collection, isHeld: boolean): ReactNode {
  return (
    <div data-collection={id} data-held={isHeld}>
      <Link to={`${PATHS.pages}?collection=${id}`} className="hub-link" dir="auto">
        {name}
      </Link>
      <p className="hub-muted hub-small">{description || slug}</p>
    </div>
  );
}

export default function CollectionsPage(): ReactNode {
  const view = useViewState();
  const action = useAction();
  const navigate = useNavigate();
  const { dialog, open, close } = useDialog();
  const uploading = useUploading(
    (element) => element.closest('tr')?.querySelector<HTMLElement>('[data-collection]')?.dataset.collection,
  );
  const query = {
    ...view.paging,
    sort: view.get('sort') ?? 'name',
    filter: filterOf({ name: wordsOf(view.get('q')) }),
  };

  function actions(collection: Collection): ReactNode {
    const remove = (
      <FormDialog
        title={`Delete ${collection.name}`}
        action="Delete"
        success="The collection is deleted."
        danger
        onSubmit={() =>
          api.call('DELETE /api/collections/:idOrSlug', { params: { idOrSlug: collection.id } })
        }
        onClose={close}
      >
        <p>Only a collection with no pages can be deleted.</p>
      </FormDialog>
    );
    return (
      <RowMenu
        label={`Actions for ${collection.name}`}
        entries={[
          {
            label: 'Edit',
            onSelect: () => open(<CollectionDialog collection={collection} onClose={close} />),
          },
          collection.visibility === 'restricted' && {
            label: 'Choose members',
            onSelect: () => open(<ReadersDialog collection={collection} onClose={close} />),
          },
          { label: 'Arrange', onSelect: () => navigate(`${PATHS.tree}?collection=${collection.id}`) },
          { label: 'Templates', onSelect: () => navigate(`${PATHS.templates}?collection=${collection.id}`) },
          { label: 'Upload files', onSelect: () => uploading.open(collection.id) },
          {
            label: 'Export as a zip',
            onSelect: () =>
              action.run(
                () => download(`/api/collections/${collection.id}/export`),
                'The zip will appear among your downloads.',
              ),
          },
          { label: 'Read', onSelect: () => window.location.assign(collection.url) },
          { label: 'Delete', danger: true, onSelect: () => open(remove) },
        ]}
      />
    );
  }

  return (
    <PageFrame
      title="Collections"
      subtitle="A collection decides who can read its pages. Drop files on one to make drafts of them."
      actions={
        <AddButton onClick={() => open(<CollectionDialog onClose={close} />)}>New collection</AddButton>
      }
    >
      <div className="hub-filters" role="search">
        <SearchField label="Search" placeholder="Words of a name" {...view.bind('q')} />
      </div>
      <PagedTable
        label="Collections"
        query={useRows('GET /api/collections', { query })}
        keyOf={({ id }) => id}
        order={view.bind('sort', 'name')}
        empty={<Empty title="No collections here">Add one, or import a zip of Markdown.</Empty>}
        columns={[
          { name: 'Name', sort: 'name', cell: (row) => heading(row, row.id === uploading.target) },
          {
            name: 'Who can read it',
            kind: 'short',
            cell: ({ visibility }) => <Label tone={TONES[visibility]}>{VISIBILITY_NAMES[visibility]}</Label>,
          },
          { name: 'Language', kind: 'short', cell: ({ language }) => language },
          { name: 'Pages', kind: 'number', cell: ({ itemCount }) => itemCount.toLocaleString('en') },
          { name: 'Actions', kind: 'actions', cell: actions },
        ]}
      />
      {dialog}
      {uploading.dialog}
    </PageFrame>
  );
}
