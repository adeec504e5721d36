import type { ReactNode } from 'react';
import { api } from '../../../panel/api/client';
import { useRows } from '../../../panel/api/queries';
import { AddButton } from '../../../panel/components/AddButton';
import { useDialog } from '../../../panel/components/Dialog';
import { TextField, useFields } from '../../../panel/components/fields';
import { FormDialog } from '../../../panel/components/FormDialog';
import { PagedTable } from '../../../panel/components/PagedTable';
import { PageFrame } from '../../../panel/components/PageFrame';
import { PeoplePicker } from '../../../panel/components/PeoplePicker';
import { RowMenu } from '../../../panel/components/RowMenu';
import { Empty } from '../../../panel/components/states';
import { useViewState } from '../../../panel/components/view-state';
import { When } from '../../../panel/components/When';
import type { Group } from '../../../contracts/access';
import { LIMITS } from '../../../contracts/limits';

function GroupDialog({ group, onClose }: { group?: Group; onClose: () => void }): ReactNode {
  const { values: body, bind } = useFields({ name: group?.name ?? '', memberIds: group?.memberIds ?? [] });
  return (
    <FormDialog
      title={group ? `Edit ${group.name}` : 'New group'}
      action={group ? 'Save' : 'Add group'}
      success="The group is saved."
      onSubmit={() =>
        group
          ? api.call('PATCH /api/admin/groups/:id', { params: { id: group.id }, body })
          : api.call('POST /api/admin/groups', { body })
      }
      onClose={onClose}
    >
      <TextField label="Name" required maxLength={LIMITS.nameLength} {...bind('name')} />
      <PeoplePicker
        withGroups={false}
        value={{ memberIds: body.memberIds, groupIds: [] }}
        onChange={({ memberIds }) => bind('memberIds').onChange(memberIds)}
      />
    </FormDialog>
  );
}

export default function GroupsPage(): ReactNode {
  const { dialog, open, close } = useDialog();
  const groups = useRows('GET /api/admin/groups', { query: useViewState().paging });

  function actions(group: Group): ReactNode {
    const remove = (
      <FormDialog
        title={`Delete ${group.name}`}
        action="Delete"
        success="The group is deleted."
        danger
        onSubmit={() => api.call('DELETE /api/admin/groups/:id', { params: { id: group.id } })}
        onClose={close}
      >
        <p>Its members keep their accounts, and lose what was shared with the group.</p>
      </FormDialog>
    );
    return (
      <RowMenu
        label={`Actions for ${group.name}`}
        entries={[
          { label: 'Edit', onSelect: () => open(<GroupDialog group={group} onClose={close} />) },
          { label: 'Delete', danger: true, onSelect: () => open(remove) },
        ]}
      />
    );
  }

  return (
    <PageFrame
      title="Groups"
      subtitle="Open a collection or share a shelf with many members at once."
      actions={<AddButton onClick={() => open(<GroupDialog onClose={close} />)}>New group</AddButton>}
    >
      <PagedTable
        label="Groups"
        query={groups}
        keyOf={({ id }) => id}
        empty={<Empty title="No groups yet" />}
        columns={[
          { name: 'Name', cell: ({ name }) => <strong>{name}</strong> },
          { name: 'Added', kind: 'short', cell: ({ createdAt }) => <When time={createdAt} /> },
          { name: 'Members', kind: 'number', cell: ({ memberIds }) => memberIds.length },
          { name: 'Actions', kind: 'actions', cell: actions },
        ]}
      />
      {dialog}
    </PageFrame>
  );
}
