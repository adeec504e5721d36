import { useRef, type ReactNode } from 'react';
import { api } from '../../../panel/api/client';
import { NewPasswordField, SelectField, TextField, useFields } from '../../../panel/components/fields';
import { FormDialog } from '../../../panel/components/FormDialog';
import { ROLE_NAMES } from '../../../panel/format';
import { useMember } from '../../../panel/member';
import type { Member } from '../../../contracts/access';
import { LIMITS } from '../../../contracts/limits';
import type { Invitation } from '../../../contracts/password-links';
import { rank, ROLES, type Role } from '../../../contracts/roles';

const POWERS: Record<Role, string> = {
  reader: 'Reads, searches and chats. Has no admin panel.',
  author: 'Also writes pages and submits them for review.',
  moderator: 'Also reviews, publishes, reverts and manages collections.',
  'tenant-admin': 'Also manages this tenant’s members, models and settings.',
  'super-admin': 'Also manages every tenant and the hub itself.',
};

interface Props {
  member?: Member;
  /** Gets the invitation, if one was made. */
  onClose: (invitation?: Invitation) => void;
}

export function MemberDialog({ member, onClose }: Props): ReactNode {
  const me = useMember();
  const ownRank = rank(me.role);
  const invitation = useRef<Invitation>();
  const roles = ROLES.filter((role) => rank(role) <= ownRank).map((role): [Role, string] => [
    role,
    ROLE_NAMES[role],
  ]);
  const { values, bind } = useFields({
    email: '',
    name: member?.name ?? '',
    role: member?.role ?? 'author',
    password: '',
  });

  const invites = !member && values.password === '';

  async function save(): Promise<unknown> {
    const { role, password } = values;
    const name = values.name.trim();
    const fields = { email: values.email, role, name: name || undefined };
    if (invites)
      return (invitation.current = await api.call('POST /api/admin/invitations', { body: fields }));
    if (!member) return api.call('POST /api/admin/members', { body: { ...fields, password } });
    const body = {
      name: name || null,
      role: role === member.role ? undefined : role,
      password: password || undefined,
    };
    return api.call('PATCH /api/admin/members/:id', { params: { id: member.id }, body });
  }

  return (
    <FormDialog
      title={member ? `Edit ${member.email}` : 'New member'}
      action={member ? 'Save' : invites ? 'Invite' : 'Add member'}
      success="The member is saved."
      onSubmit={save}
      onClose={() => onClose(invitation.current)}
    >
      {!member && <TextField label="E-mail" type="email" required {...bind('email')} />}
      <TextField label="Name" maxLength={LIMITS.nameLength} {...bind('name')} />
      <SelectField label="Role" hint={POWERS[values.role]} options={roles} {...bind('role')} />
      {member ? (
        <NewPasswordField label="New password" hint="Left empty, the password stays." {...bind('password')} />
      ) : (
        <NewPasswordField
          label="Password"
          hint="Leave it empty to invite them with a link, to choose their own."
          {...bind('password')}
        />
      )}
    </FormDialog>
  );
}
