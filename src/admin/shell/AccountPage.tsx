import { Button } from '@strapi/design-system';
import { useState, type ReactNode } from 'react';
import { Card, Facts } from '../components/Card';
import { NewPasswordField, SelectField, TextField, useFields } from '../components/fields';
import { FormDialog } from '../components/FormDialog';
import { PageFrame } from '../components/PageFrame';
import { ROLE_NAMES } from '../format';
import { chooseTheme, themeChoice, type ThemeChoice } from '../strapi';
import { useMember } from './member';
import { changePassword } from './session';

const THEMES: Record<ThemeChoice, string> = { system: 'As on this device', light: 'Light', dark: 'Dark' };

function PasswordDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { values, bind } = useFields({ currentPassword: '', password: '' });
  return (
    <FormDialog
      title="Change your password"
      action="Change password"
      success="Your password is changed."
      onSubmit={() => changePassword(values.currentPassword, values.password)}
      onClose={onClose}
    >
      <TextField
        label="Current password"
        type="password"
        autoComplete="current-password"
        required
        {...bind('currentPassword')}
      />
      <NewPasswordField label="New password" required {...bind('password')} />
    </FormDialog>
  );
}

export default function AccountPage(): ReactNode {
  const { email, name, role, tenant } = useMember();
  const [theme, setTheme] = useState(themeChoice);
  const [changing, setChanging] = useState(false);
  return (
    <PageFrame title="Your account" width="narrow">
      <Card title="Member">
        <Facts facts={{ Name: name, 'E-mail': email, Role: ROLE_NAMES[role], Tenant: tenant.name }} />
        <div>
          <Button variant="tertiary" onClick={() => setChanging(true)}>
            Change password
          </Button>
        </div>
      </Card>
      <Card title="Appearance">
        <SelectField
          label="Theme"
          options={THEMES}
          value={theme}
          onChange={(choice) => {
            chooseTheme(choice);
            setTheme(choice);
          }}
        />
      </Card>
      {changing && <PasswordDialog onClose={() => setChanging(false)} />}
    </PageFrame>
  );
}
