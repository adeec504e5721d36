import type { ReactNode } from 'react';
import { useAction } from '../../../panel/api/actions';
import { filterOf, wordsOf } from '../../../panel/api/filter';
import { useRows } from '../../../panel/api/queries';
import { AddButton } from '../../../panel/components/AddButton';
import { useDialog } from '../../../panel/components/Dialog';
import { Label } from '../../../panel/components/Label';
import { PagedTable } from '../../../panel/components/PagedTable';
import { PageFrame } from '../../../panel/components/PageFrame';
import { RowMenu } from '../../../panel/components/RowMenu';
import { SearchField } from '../../../panel/components/SearchField';
import { Empty } from '../../../panel/components/states';
import { useViewState } from '../../../panel/components/view-state';
import { When } from '../../../panel/components/When';
import { DEFAULT_TENANT } from '../../../contracts/addresses';
import type { Tenant } from '../../../contracts/tenants';
import {
  AdminDialog,
  changeTenant,
  DeleteDialog,
  HostDialog,
  NewTenantDialog,
  RenameDialog,
  SuspendDialog,
} from './TenantDialogs';

function heading({ name, url, host }: Tenant): ReactNode {
  return (
    <>
      <strong>{name}</strong>
      <p className="hub-muted hub-small">{host ?? url}</p>
    </>
  );
}

export default function TenantsPage(): ReactNode {
  const view = useViewState();
  const action = useAction();
  const { dialog, open, close } = useDialog();
  const tenants = useRows('GET /api/super-admin/tenants', {
    query: { ...view.paging, filter: filterOf({ name: wordsOf(view.get('q')) }) },
  });

  function actions(tenant: Tenant): ReactNode {
    const { name, slug, suspended } = tenant;
    return (
      <RowMenu
        label={`Actions for ${name}`}
        entries={[
          { label: 'Rename', onSelect: () => open(<RenameDialog tenant={tenant} onClose={close} />) },
          { label: 'Host name', onSelect: () => open(<HostDialog tenant={tenant} onClose={close} />) },
          !suspended && {
            label: 'Add an admin',
            onSelect: () => open(<AdminDialog tenant={tenant} onClose={close} />),
          },
          suspended && {
            label: 'Resume',
            onSelect: () =>
              action.run(() => changeTenant(tenant, { suspended: false }), 'The tenant is resumed.'),
          },
          suspended && {
            label: 'Delete',
            danger: true,
            onSelect: () => open(<DeleteDialog tenant={tenant} onClose={close} />),
          },
          !suspended &&
            slug !== DEFAULT_TENANT && {
              label: 'Suspend',
              danger: true,
              onSelect: () => open(<SuspendDialog tenant={tenant} onClose={close} />),
            },
        ]}
      />
    );
  }

  return (
    <PageFrame
      title="Tenants"
      subtitle="The organisations on this hub. None sees another’s pages or members."
      actions={<AddButton onClick={() => open(<NewTenantDialog onClose={close} />)}>New tenant</AddButton>}
    >
      <div className="hub-filters" role="search">
        <SearchField label="Search" placeholder="Words of a name" {...view.bind('q')} />
      </div>
      <PagedTable
        label="Tenants"
        query={tenants}
        keyOf={({ id }) => id}
        empty={<Empty title="No tenant matches" />}
        columns={[
          { name: 'Name', cell: heading },
          {
            name: 'Status',
            kind: 'short',
            cell: ({ suspended }) =>
              suspended ? <Label tone="danger">Suspended</Label> : <Label tone="success">Active</Label>,
          },
          { name: 'Added', kind: 'short', cell: ({ createdAt }) => <When time={createdAt} /> },
          { name: 'Members', kind: 'number', cell: ({ memberCount }) => memberCount },
          { name: 'Actions', kind: 'actions', cell: actions },
        ]}
      />
      {dialog}
    </PageFrame>
  );
}
