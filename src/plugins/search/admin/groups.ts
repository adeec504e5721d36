import { LIMITS } from '../../../contracts/limits';
import { api } from '../../../panel/api/client';

export type Group = string[];

/** Each line is a group, with commas between its entries. An entry in quotation marks may hold a comma. */
export function readGroups(text: string): Group[] {
  const groups = text
    .split('\n')
    .map((line) =>
      Array.from(line.matchAll(/\s*"([^"]*)"|[^,，、]+/g), ([plain, quoted]) => (quoted ?? plain).trim()),
    )
    .map((entries) => [...new Set(entries.filter(Boolean))]);
  const faulty = groups.findIndex(({ length }) => length === 1 || length > LIMITS.synonymsPerGroup);
  if (faulty >= 0)
    throw new Error(
      `Line ${faulty + 1} needs from 2 to ${LIMITS.synonymsPerGroup} words or phrases, with commas between.`,
    );
  return groups.filter(({ length }) => length > 0);
}

export function writeGroup(group: Group): string {
  return group.map((entry) => (/[,，、]/.test(entry) ? `"${entry}"` : entry)).join(', ');
}

/** Changes the list as it is now, so that what another admin saved meanwhile stays. */
export async function replaceGroup(old: Group | undefined, added: Group[]): Promise<void> {
  const { groups } = await api.call('GET /api/admin/synonyms');
  const place = groups.findIndex((group) => JSON.stringify(group) === JSON.stringify(old));
  const changed = place < 0 ? [...added, ...groups] : groups.toSpliced(place, 1, ...added);
  await api.call('PUT /api/admin/synonyms', { body: { groups: changed } });
}
