import { useState, type ReactNode } from 'react';
import { api, apiIn } from '../../../panel/api/client';
import { NewPasswordField, TextField, useFields } from '../../../panel/components/fields';
import { FormDialog } from '../../../panel/components/FormDialog';
import { EraseDialog } from '../../../panel/items/EraseDialog';
import { LIMITS } from '../../../contracts/limits';
import type { Tenant, TenantChange } from '../../../contracts/tenants';

export function changeTenant({ id }: Tenant, body: TenantChange): Promise<Tenant> {
  return api.call('PATCH /api/super-admin/tenants/:idOrSlug', { params: { idOrSlug: id }, body });
}

export function NewTenantDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { values, bind } = useFields({ name: '', slug: '', 'admin.email': '', 'admin.password': '' });
  const body = {
    name: values.name,
    slug: values.slug.trim(),
    admin: { email: values['admin.email'], password: values['admin.password'] },
  };
  return (
    <FormDialog
      title="New tenant"
      action="Add tenant"
      success="The tenant is added."
      onSubmit={() => api.call('POST /api/super-admin/tenants', { body })}
      onClose={onClose}
    >
      <TextField label="Name" required maxLength={LIMITS.nameLength} {...bind('name')} />
      <TextField
        label="Slug"
        hint="Part of every address in the tenant, so it never changes."
        required
        {...bind('slug')}
      />
      <TextField label="First admin’s e-mail" type="email" required {...bind('admin.email')} />
      <NewPasswordField label="First admin’s password" required {...bind('admin.password')} />
    </FormDialog>
  );
}

interface Props {
  tenant: Tenant;
  onClose: () => void;
}

export function RenameDialog({ tenant, onClose }: Props): ReactNode {
  const [name, setName] = useState(tenant.name);
  return (
    <FormDialog
      title={`Rename ${tenant.name}`}
      action="Rename"
      success="The tenant is renamed."
      onSubmit={() => changeTenant(tenant, { name })}
      onClose={onClose}
    >
      <TextField
        label="Name"
        name="name"
        required
        maxLength={LIMITS.nameLength}
        value={name}
        onChange={setName}
      />
    </FormDialog>
  );
}

export function HostDialog({ tenant, onClose }: Props): ReactNode {
  const [host, setHost] = useState(tenant.host ?? '');
  return (
    <FormDialog
      title={`Host name of ${tenant.name}`}
      action="Save"
      success="The host name is saved."
      onSubmit={() => changeTenant(tenant, { host: host.trim() || null })}
      onClose={onClose}
    >
      <TextField
        label="Host name"
        name="host"
        placeholder="docs.example.com"
        hint="It has to lead to this hub, through the same proxy. Leave it empty for none."
        value={host}
        onChange={setHost}
      />
    </FormDialog>
  );
}

export function AdminDialog({ tenant, onClose }: Props): ReactNode {
  const { values, bind } = useFields({ email: '', password: '' });
  const add = (): Promise<unknown> =>
    apiIn(tenant.slug).call('POST /api/admin/members', { body: { ...values, role: 'tenant-admin' } });
  return (
    <FormDialog
      title={`New admin of ${tenant.name}`}
      action="Add admin"
      success="The admin is added."
      onSubmit={add}
      onClose={onClose}
    >
      <TextField label="E-mail" type="email" required {...bind('email')} />
      <NewPasswordField label="Password" required {...bind('password')} />
    </FormDialog>
  );
}

export function SuspendDialog({ tenant, onClose }: Props): ReactNode {
  return (
    <FormDialog
      title={`Suspend ${tenant.name}`}
      action="Suspend"
      success="The tenant is suspended."
      danger
      onSubmit={() => changeTenant(tenant, { suspended: true })}
      onClose={onClose}
    >
      <p>
        Its members and readers are locked out until you resume it. Nothing is deleted, but a suspended tenant
        can be.
      </p>
    </FormDialog>
  );
}

export function DeleteDialog({ tenant, onClose }: Props): ReactNode {
  return (
    <EraseDialog
      title={`Delete ${tenant.name}`}
      action="Delete for good"
      success="The tenant is deleted."
      confirmation={tenant.slug}
      onSubmit={({ reason }) =>
        api.call('DELETE /api/super-admin/tenants/:idOrSlug', {
          params: { idOrSlug: tenant.id },
          body: { reason },
        })
      }
      onClose={onClose}
    >
      <p>All its pages, files, members and settings go, and so does its audit trail.</p>
    </EraseDialog>
  );
}
