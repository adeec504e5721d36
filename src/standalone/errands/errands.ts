import { accountOf, createMember, invite, resetPassword, systemActor } from '../../plugins/access/server';
import { importPages, type Watcher } from '../../plugins/transfer/server';
import type { ErrandName, Errands } from './protocol';

/** They run in the hub, or in a command that has loaded one. */
const ERRANDS: {
  [Name in ErrandName]: (input: Errands[Name]['input'], watcher: Watcher) => Promise<Errands[Name]['output']>;
} = {
  async addMember({ tenant, fields }) {
    const wasUser = (await accountOf(fields.email)) !== undefined;
    const { email, role } = await createMember(await systemActor({ slug: tenant }, 'cli'), fields);
    return { email, role, wasUser };
  },
  async invite({ tenant, fields }) {
    return invite(await systemActor({ slug: tenant }, 'cli'), fields);
  },
  async resetPassword({ email, password }) {
    await resetPassword(email, password);
    return null;
  },
  async importPages({ tenant, location, options }, watcher) {
    return importPages(await systemActor({ slug: tenant }, 'import'), location, options, watcher);
  },
};

export function runErrand<Name extends ErrandName>(
  name: Name,
  input: Errands[Name]['input'],
  watcher: Watcher,
): Promise<Errands[Name]['output']> {
  return ERRANDS[name](input, watcher);
}
