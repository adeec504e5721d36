import { Button } from '@strapi/design-system';
import type { FormEvent, ReactNode } from 'react';
import { useAction } from '../../../panel/api/actions';
import { api } from '../../../panel/api/client';
import { useOnce } from '../../../panel/api/queries';
import { SelectField, TextField, useFields } from '../../../panel/components/fields';
import { PageFrame } from '../../../panel/components/PageFrame';
import { Loaded } from '../../../panel/components/states';
import type { Settings } from '../../../contracts/settings';

type Area = 'admin' | 'super-admin';

function SettingsForm({ area, settings: { own, inherited } }: { area: Area; settings: Settings }): ReactNode {
  const action = useAction();
  const { values, bind } = useFields({
    language: own.language ?? '',
    minSimilarity: String(own.minSimilarity ?? ''),
    searchHistory: String(own.searchHistory ?? ''),
    publicChat: String(own.publicChat ?? ''),
  });
  const above = area === 'admin' ? 'As on the hub' : 'Default';

  function save(event: FormEvent): void {
    event.preventDefault();
    const body = {
      language: values.language.trim() || null,
      minSimilarity: values.minSimilarity === '' ? null : Number(values.minSimilarity),
      searchHistory: values.searchHistory === '' ? null : values.searchHistory === 'true',
      publicChat: values.publicChat === '' ? null : values.publicChat === 'true',
    };
    action.run(() => api.call(`PUT /api/${area}/settings`, { body }), 'The settings are saved.');
  }

  return (
    <form className="hub-card hub-stack" onSubmit={save}>
      <TextField
        label="Language"
        hint="What a new collection starts with: a code such as en, de or zh-CN."
        placeholder={`${above}: ${inherited.language}`}
        {...bind('language')}
      />
      <TextField
        label="Least similarity"
        type="number"
        min={0}
        max={1}
        step="any"
        hint="From 0 to 1. A page found by meaning alone must be this close to the query."
        placeholder={`${above}: ${inherited.minSimilarity}`}
        {...bind('minSimilarity')}
      />
      <SelectField<string>
        label="Search history"
        hint="Each member sees only their own."
        options={{
          '': `${above}: ${inherited.searchHistory ? 'kept' : 'not kept'}`,
          true: 'Kept',
          false: 'Not kept',
        }}
        {...bind('searchHistory')}
      />
      <SelectField<string>
        label="Questions without signing in"
        hint="Answered from public collections only. Nothing of them is stored."
        options={{ '': `${above}: ${inherited.publicChat ? 'on' : 'off'}`, true: 'On', false: 'Off' }}
        {...bind('publicChat')}
      />
      <div>
        <Button type="submit" size="M">
          Save
        </Button>
      </div>
    </form>
  );
}

function SettingsPage({ area, ...heading }: { area: Area; title: string; subtitle: string }): ReactNode {
  const settings = useOnce(area, () => api.call(`GET /api/${area}/settings`));
  return (
    <PageFrame width="narrow" {...heading}>
      <Loaded query={settings}>{(found) => <SettingsForm area={area} settings={found} />}</Loaded>
    </PageFrame>
  );
}

export function TenantSettingsPage(): ReactNode {
  return (
    <SettingsPage
      area="admin"
      title="Settings"
      subtitle="This tenant’s members inherit these, and can each set their own."
    />
  );
}

export function HubSettingsPage(): ReactNode {
  return (
    <SettingsPage
      area="super-admin"
      title="Hub settings"
      subtitle="Every tenant inherits these, and can set its own."
    />
  );
}
