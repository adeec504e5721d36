/** Links that an admin makes. The admin gets each too, to pass on where mail is off or does not arrive. */
import { LIMITS } from '../../../../contracts/limits';
import type { Invitation, NewInvitation, PasswordLink } from '../../../../contracts/password-links';
import type { Actor } from '../../../../contracts/roles';
import { db, sql } from '../../../../platform/db';
import { log } from '../../../../platform/log';
import { errorMessage } from '../../../../platform/operator-error';
import { conflict, forbidden } from '../../../../platform/problem';
import { rateLimit } from '../../../../platform/rate-limit';
import { accountOf } from '../accounts/accounts';
import { recordChange } from '../changes';
import { letterFor } from '../mail/letters';
import { sendMail, sendsMail } from '../mail/mailer';
import { checkRank, insertMember } from '../members/create-member';
import { callingMember, findMember, type MemberRow, presentMember } from '../members/member';
import { followSuperAdmins } from '../members/super-admins';
import { addLink, endLinksOf, isWithinReach, type IssuedLink } from './link';

const mailings = rateLimit('invitations and links', LIMITS.linksPerHour, 3600);

async function countMailing(actor: Actor): Promise<void> {
  if (sendsMail()) await mailings.take(actor.tenantId);
}

async function senderName(actor: Actor): Promise<string> {
  if (actor.memberId === null) return 'An administrator';
  const { name, email } = await callingMember(actor);
  return name === null ? email : `${name} (${email})`;
}

async function deliver(actor: Actor, member: MemberRow, link: IssuedLink): Promise<PasswordLink> {
  const shown = { url: link.url, expiresAt: link.expiresAt, mailFault: null };
  if (!sendsMail()) return { ...shown, mail: 'off' };
  try {
    await sendMail(await letterFor(member, link, await senderName(actor)));
    return { ...shown, mail: 'sent' };
  } catch (error) {
    log.warn({ err: error }, 'A mail could not be sent');
    // The server's own words may name hosts and accounts that are not a tenant's to know.
    const isRefused = (error as { command?: string }).command === 'RCPT TO';
    const vague = isRefused
      ? 'The mail server refused this address.'
      : "The mail server failed. The hub's log has the cause.";
    return {
      ...shown,
      mail: 'failed',
      mailFault: actor.role === 'super-admin' ? errorMessage(error) : vague,
    };
  }
}

export async function invite(actor: Actor, fields: NewInvitation): Promise<Invitation> {
  await countMailing(actor);
  await followSuperAdmins();
  const { member, link } = await db.transaction(async () => {
    const isNew = (await accountOf(fields.email)) === undefined;
    const { id } = await insertMember(actor, { ...fields, isInvited: isNew });
    const added = await findMember(actor, id);
    return { member: added, link: isNew ? await addLink(added, actor.role, LIMITS.invitationHours) : null };
  });
  return { member: presentMember(member), link: link && (await deliver(actor, member, link)) };
}

export async function issueLink(actor: Actor, id: string): Promise<PasswordLink> {
  await countMailing(actor);
  await followSuperAdmins();
  const { member, link } = await db.transaction(async () => {
    await db.run(
      sql`SELECT FROM members WHERE tenant_id = ${actor.tenantId} AND document_id = ${id} FOR NO KEY UPDATE`,
    );
    const found = await findMember(actor, id);
    checkRank(actor, found.role);
    if (!(await isWithinReach(found, actor.role)))
      throw forbidden('This password opens more than the hub, so only a super admin can make a link for it.');
    if (found.blocked) throw conflict('member_blocked', `${found.email} is blocked. Unblock them first.`);
    await endLinksOf(found);
    await recordChange(actor, {
      kind: 'member',
      refId: id,
      operation: 'password-link',
      snapshot: presentMember(found),
    });
    const hours = found.invited ? LIMITS.invitationHours : LIMITS.adminLinkHours;
    return { member: found, link: await addLink(found, actor.role, hours) };
  });
  return deliver(actor, member, link);
}
