import type { ReactNode } from 'react';
import { SelectField, TextField } from '../../../panel/components/fields';
import { PageFrame } from '../../../panel/components/PageFrame';
import { SearchField } from '../../../panel/components/SearchField';
import { useViewState } from '../../../panel/components/view-state';
import { Entries, kindName } from './Entries';

const KINDS = [
  'item',
  'section',
  'template',
  'collection',
  'member',
  'group',
  'key',
  'settings',
  'model',
  'tenant',
  'backup',
];
const OPERATIONS = [
  'create',
  'save',
  'submit',
  'approve',
  'return',
  'reject',
  'publish',
  'revert',
  'move',
  'delete',
  'restore',
  'erase',
  'update',
];

export default function TrailPage(): ReactNode {
  const view = useViewState();
  const kinds = KINDS.map((kind): [string, string] => [kind, kindName(kind)]);
  const operation = view.get('operation')?.trim().toLowerCase().replaceAll(' ', '-');
  return (
    <PageFrame
      title="Audit trail"
      subtitle="Every change in this tenant, newest first. An entry is never removed, though an erasure can take words out of it."
    >
      <div className="hub-filters" role="search">
        <SelectField label="Subject" options={[['', 'Anything'], ...kinds]} {...view.bind('kind')} />
        <SearchField label="Change" placeholder="Any" suggestions={OPERATIONS} {...view.bind('operation')} />
        <SearchField label="By" placeholder="E-mail" {...view.bind('by')} />
        <TextField label="Day (UTC)" type="date" max="9999-12-31" {...view.bind('at')} />
      </div>
      <Entries terms={{ kind: view.get('kind'), operation, by: view.get('by'), at: view.get('at') }} />
    </PageFrame>
  );
}
