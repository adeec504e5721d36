import type { Directory, Grants } from '../../../contracts/access';
import { hub } from '../../core/hub';

/** A member or a group that a shelf can be shared with. */
export interface Grantee {
  id: string;
  name: string;
  detail: string;
  isGroup: boolean;
}

const IDS_PER_LOOK_UP = 100;

function grantees({ members, groups }: Directory): Grantee[] {
  return [
    ...groups.map(({ id, name }) => ({ id, name, detail: 'Group', isGroup: true })),
    ...members.map(({ id, name, email }) => ({
      id,
      name: name ?? email,
      detail: name ? email : '',
      isGroup: false,
    })),
  ];
}

export async function findGrantees(q: string, signal: AbortSignal): Promise<Grantee[]> {
  return grantees(await hub.call('GET /api/directory', { query: { q }, signal }));
}

export async function loadGrantees(id: string): Promise<Grantee[]> {
  const { memberIds, groupIds } = await hub.call('GET /api/shelves/:id/members', { params: { id } });
  const ids = [...groupIds, ...memberIds];
  const all: Grantee[] = [];
  while (ids.length > 0) {
    all.push(
      ...grantees(
        await hub.call('GET /api/directory', { query: { ids: ids.splice(0, IDS_PER_LOOK_UP).join() } }),
      ),
    );
  }
  return all;
}

export function grantsOf(chosen: Grantee[]): Grants {
  const ids = (groups: boolean): string[] =>
    chosen.filter(({ isGroup }) => isGroup === groups).map(({ id }) => id);
  return { memberIds: ids(false), groupIds: ids(true) };
}
