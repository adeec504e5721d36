import { db } from '../../../../platform/db';
import { hashPassword, setPassword } from '../accounts/accounts';
import { memberActor } from '../actors';
import { recordChange } from '../changes';
import { findMember, type MemberRow, presentMember } from '../members/member';
import { followSuperAdmins } from '../members/super-admins';
import { endLinksOf, holderOf } from './link';

export async function setPasswordByLink(code: string, password: string): Promise<MemberRow> {
  await followSuperAdmins();
  // Before the slow hash too, which a stranger must not be able to order.
  await holderOf(code);
  const passwordHash = await hashPassword(password);
  return db.transaction(async () => {
    const holder = await holderOf(code);
    const actor = await memberActor(holder.id, 'api');
    await setPassword(holder, passwordHash);
    await endLinksOf(holder);
    const member = await findMember(actor, holder.id);
    const change = {
      kind: 'member',
      refId: member.id,
      operation: 'password',
      snapshot: presentMember(member),
    };
    await recordChange(actor, { ...change, note: 'Set with a link' });
    return member;
  });
}
