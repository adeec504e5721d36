import type { ReactNode } from 'react';
import { useAction } from '../../../panel/api/actions';
import { api } from '../../../panel/api/client';
import { filterOf } from '../../../panel/api/filter';
import { useRows } from '../../../panel/api/queries';
import { AddButton } from '../../../panel/components/AddButton';
import { useDialog } from '../../../panel/components/Dialog';
import { SelectField } from '../../../panel/components/fields';
import { Label } from '../../../panel/components/Label';
import { PagedTable } from '../../../panel/components/PagedTable';
import { PageFrame } from '../../../panel/components/PageFrame';
import { RowMenu } from '../../../panel/components/RowMenu';
import { SearchField } from '../../../panel/components/SearchField';
import { Empty } from '../../../panel/components/states';
import { useViewState } from '../../../panel/components/view-state';
import { When } from '../../../panel/components/When';
import { ROLE_NAMES } from '../../../panel/format';
import { EraseDialog } from '../../../panel/items/EraseDialog';
import { useMember } from '../../../panel/member';
import type { Member } from '../../../contracts/access';
import type { Invitation } from '../../../contracts/password-links';
import { rank } from '../../../contracts/roles';
import { LinkDialog } from './LinkDialog';
import { MemberDialog } from './MemberDialog';

function who({ name, email, anonymisedAt }: Member): ReactNode {
  if (anonymisedAt) return <span className="hub-muted">{name}</span>;
  return (
    <>
      <strong>{email}</strong>
      {name && <p className="hub-muted hub-small">{name}</p>}
    </>
  );
}

function status({ blocked, invited, anonymisedAt }: Member): ReactNode {
  if (anonymisedAt) return <Label>Anonymised</Label>;
  if (blocked) return <Label tone="danger">Blocked</Label>;
  return invited ? <Label tone="info">Invited</Label> : <Label tone="success">Active</Label>;
}

export default function MembersPage(): ReactNode {
  const me = useMember();
  const view = useViewState();
  const action = useAction();
  const { dialog, open, close } = useDialog();
  const filter = filterOf({ email: view.get('q'), role: view.get('role') });
  const members = useRows('GET /api/admin/members', {
    query: { ...view.paging, sort: view.get('sort') ?? 'email', filter },
  });

  function closeOrShowLink(invitation?: Invitation): void {
    if (!invitation?.link) return close();
    open(<LinkDialog email={invitation.member.email} link={invitation.link} onClose={close} />);
  }

  function makeLink({ id, email }: Member): void {
    action.run(async () => {
      const link = await api.call('POST /api/admin/members/:id/password-link', { params: { id } });
      open(<LinkDialog email={email} link={link} onClose={close} />);
    });
  }

  function actions(member: Member): ReactNode {
    if (rank(member.role) > rank(me.role) || member.anonymisedAt) return null;
    const { id, email, blocked } = member;
    const toggle = (): void =>
      action.run(
        () => api.call('PATCH /api/admin/members/:id', { params: { id }, body: { blocked: !blocked } }),
        `${email} is ${blocked ? 'unblocked' : 'blocked'}.`,
      );
    const anonymise = (
      <EraseDialog
        title={`Anonymise ${email}`}
        action="Anonymise"
        success="The member is anonymised."
        confirmation={email}
        onSubmit={({ reason }) =>
          api.call('POST /api/admin/members/:id/anonymise', { params: { id }, body: { reason } })
        }
        onClose={close}
      >
        <p>
          Their name, address, sign-in, keys, chats, notes and private shelves go. Their pages stay, as those
          of a former member.
        </p>
      </EraseDialog>
    );
    return (
      <RowMenu
        label={`Actions for ${email}`}
        entries={[
          { label: 'Edit', onSelect: () => open(<MemberDialog member={member} onClose={close} />) },
          !blocked && {
            label: member.invited ? 'Invite again' : 'Reset password',
            onSelect: () => makeLink(member),
          },
          id !== me.id && { label: blocked ? 'Unblock' : 'Block', danger: !blocked, onSelect: toggle },
          id !== me.id && { label: 'Anonymise', danger: true, onSelect: () => open(anonymise) },
        ]}
      />
    );
  }

  return (
    <PageFrame
      title="Members"
      subtitle="One account serves the reader, this panel and the API. A change holds from the member’s next request."
      actions={
        <AddButton onClick={() => open(<MemberDialog onClose={closeOrShowLink} />)}>New member</AddButton>
      }
    >
      <div className="hub-filters" role="search">
        <SearchField label="Search" placeholder="Part of an e-mail address" {...view.bind('q')} />
        <SelectField<string> label="Role" options={{ '': 'Any', ...ROLE_NAMES }} {...view.bind('role')} />
      </div>
      <PagedTable
        label="Members"
        query={members}
        keyOf={({ id }) => id}
        order={view.bind('sort', 'email')}
        empty={<Empty title="No member matches" />}
        columns={[
          { name: 'Member', sort: 'email', cell: who },
          { name: 'Role', kind: 'short', cell: ({ role }) => ROLE_NAMES[role] },
          { name: 'Status', kind: 'short', cell: status },
          {
            name: 'Added',
            kind: 'short',
            sort: 'createdAt',
            cell: ({ createdAt }) => <When time={createdAt} />,
          },
          { name: 'Actions', kind: 'actions', cell: actions },
        ]}
      />
      {dialog}
    </PageFrame>
  );
}
