import { useState, type ReactNode } from 'react';
import { LIMITS } from '../../../contracts/limits';
import { useAnswer } from '../../../panel/api/queries';
import { AddButton } from '../../../panel/components/AddButton';
import { Chips } from '../../../panel/components/Chips';
import { DataTable } from '../../../panel/components/DataTable';
import { useDialog } from '../../../panel/components/Dialog';
import { LongTextField } from '../../../panel/components/fields';
import { FormDialog } from '../../../panel/components/FormDialog';
import { PageFrame } from '../../../panel/components/PageFrame';
import { RowMenu } from '../../../panel/components/RowMenu';
import { SearchField } from '../../../panel/components/SearchField';
import { Empty, Loaded } from '../../../panel/components/states';
import { readGroups, replaceGroup, writeGroup, type Group } from './groups';

const MOST_SHOWN = 100;

function GroupDialog({ group, onClose }: { group?: Group; onClose: () => void }): ReactNode {
  const [text, setText] = useState(group ? writeGroup(group) : '');
  return (
    <FormDialog
      title={group ? 'Edit synonyms' : 'New synonyms'}
      action={group ? 'Save' : 'Add synonyms'}
      success="The synonyms are saved."
      onSubmit={async () => replaceGroup(group, readGroups(text))}
      onClose={onClose}
    >
      <LongTextField
        label="Words and phrases"
        hint="With commas between, such as: sso, single sign-on. Each line is a group of its own."
        required
        maxLength={LIMITS.synonymGroups * LIMITS.synonymLength}
        value={text}
        onChange={setText}
      />
    </FormDialog>
  );
}

export default function SynonymsPage(): ReactNode {
  const { dialog, open, close } = useDialog();
  const [filter, setFilter] = useState('');
  const synonyms = useAnswer('GET /api/admin/synonyms', {});

  function actions(group: Group): ReactNode {
    const remove = (
      <FormDialog
        title="Delete synonyms"
        action="Delete"
        success="The synonyms are deleted."
        danger
        onSubmit={() => replaceGroup(group, [])}
        onClose={close}
      >
        <p>These will no longer find one another: {writeGroup(group)}.</p>
      </FormDialog>
    );
    return (
      <RowMenu
        label={`Actions for ${group[0]}`}
        entries={[
          { label: 'Edit', onSelect: () => open(<GroupDialog group={group} onClose={close} />) },
          { label: 'Delete', danger: true, onSelect: () => open(remove) },
        ]}
      />
    );
  }

  function table(groups: Group[]): ReactNode {
    const wanted = filter.trim().toLowerCase();
    const found = groups.filter((group) => group.some((entry) => entry.toLowerCase().includes(wanted)));
    if (found.length === 0) {
      return (
        <Empty title={groups.length === 0 ? 'No synonyms yet' : 'No synonyms match'}>
          Add the words that your readers use and your pages do not, such as k8s for Kubernetes.
        </Empty>
      );
    }
    return (
      <>
        <DataTable
          label="Synonyms"
          rows={found.slice(0, MOST_SHOWN)}
          columns={[
            {
              name: 'Words and phrases',
              cell: (group) => <Chips label="Group" values={[...new Set(group)]} />,
            },
            { name: 'Actions', kind: 'actions', cell: actions },
          ]}
        />
        {found.length > MOST_SHOWN && (
          <p className="hub-muted">
            The first {MOST_SHOWN} of {found.length} groups. Filter to see the others.
          </p>
        )}
      </>
    );
  }

  return (
    <PageFrame
      title="Synonyms"
      subtitle="A search for one word of a group finds the others too. A change holds at once."
      actions={<AddButton onClick={() => open(<GroupDialog onClose={close} />)}>New synonyms</AddButton>}
    >
      <SearchField label="Filter" value={filter} onChange={setFilter} />
      <Loaded query={synonyms}>{({ groups }) => table(groups)}</Loaded>
      {dialog}
    </PageFrame>
  );
}
