import { useState, type ReactNode } from 'react';
import type { Directory, Grants } from '../../contracts/access';
import { api } from '../api/client';
import { useAnswer, useOnce } from '../api/queries';
import { Chips } from './Chips';
import { CheckField, type Bound } from './fields';
import { SearchField } from './SearchField';
import { Loaded } from './states';

const IDS_PER_REQUEST = 20;

interface Entry {
  list: keyof Grants;
  id: string;
  name: string;
}

function entriesOf({ members, groups }: Directory): Entry[] {
  return [
    ...groups.map(({ id, name }): Entry => ({ list: 'groupIds', id, name: `${name} (group)` })),
    ...members.map(({ id, name, email }): Entry => ({
      list: 'memberIds',
      id,
      name: name ? `${name} (${email})` : email,
    })),
  ];
}

async function lookUp(ids: string[]): Promise<Entry[]> {
  const found: Entry[] = [];
  for (let at = 0; at < ids.length; at += IDS_PER_REQUEST) {
    const query = { ids: ids.slice(at, at + IDS_PER_REQUEST).join(',') };
    found.push(...entriesOf(await api.call('GET /api/directory', { query })));
  }
  return found;
}

export function PeoplePicker({
  value,
  onChange,
  withGroups,
}: Bound<Grants> & { withGroups: boolean }): ReactNode {
  const [q, setQ] = useState('');
  const [picked, setPicked] = useState<Entry[]>([]);
  const ids = [...value.groupIds, ...value.memberIds];
  const first = useOnce('names', () => lookUp(ids));
  const matches = useAnswer('GET /api/directory', { query: { q } }, { keepPreviousData: true });
  const names = new Map([...(first.data ?? []), ...picked].map(({ id, name }) => [id, name]));

  function add(entry: Entry): void {
    setPicked([...picked, entry]);
    onChange({ ...value, [entry.list]: [...value[entry.list], entry.id] });
  }
  function remove(gone: string): void {
    const kept = (id: string): boolean => id !== gone;
    onChange({ memberIds: value.memberIds.filter(kept), groupIds: value.groupIds.filter(kept) });
  }

  return (
    <>
      <SearchField
        label={withGroups ? 'Find members and groups' : 'Find members'}
        value={q}
        onChange={setQ}
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
      <Loaded query={matches}>
        {(directory) => {
          const entries = entriesOf(directory).filter(({ list }) => withGroups || list === 'memberIds');
          return (
            <div className="hub-picker" role="group" aria-label="Matches">
              {entries.length === 0 && <p className="hub-muted">Nobody matches.</p>}
              {entries.map((entry) => (
                <CheckField
                  key={entry.id}
                  label={entry.name}
                  value={ids.includes(entry.id)}
                  onChange={(checked) => (checked ? add(entry) : remove(entry.id))}
                />
              ))}
            </div>
          );
        }}
      </Loaded>
      <Chips label="Chosen" values={ids} nameOf={(id) => names.get(id) ?? '…'} onRemove={remove} />
    </>
  );
}
