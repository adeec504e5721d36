/** Links that a member asks for, without signing in. */
import { LIMITS } from '../../../../contracts/limits';
import { db, sql } from '../../../../platform/db';
import { defineJob } from '../../../../platform/jobs';
import { conflict, Problem } from '../../../../platform/problem';
import { rateLimit } from '../../../../platform/rate-limit';
import { hosting, settings } from '../../../../settings';
import { memberActor } from '../actors';
import { letterFor } from '../mail/letters';
import { sendMail, sendsMail } from '../mail/mailer';
import { lookUpMembers } from '../members/member';
import { followSuperAdmins } from '../members/super-admins';
import { addLink, endLink, isWithinReach } from './link';

const WHAT = 'requests for a new password';
const byAddress = rateLimit(WHAT, settings.TECHDOCS_SIGN_IN_FAILURES, 300);
const byMailbox = rateLimit(WHAT, LIMITS.resetsPerHour, 3600);

function maySignIn(memberId: string): Promise<boolean> {
  return memberActor(memberId, 'system').then(
    () => true,
    (error: unknown) => {
      if (error instanceof Problem) return false;
      throw error;
    },
  );
}

/** The link is made here, so that its code never lies in the queue. */
export const resetJob = defineJob<{ memberId: string | null }>({
  name: 'mail-reset-link',
  retries: 8,
  async run({ memberId }) {
    await followSuperAdmins();
    const [member] = await lookUpMembers(sql`document_id = ${memberId}`);
    // An account that opens more of someone's app than the hub is reset by that app's rules.
    const reach = hosting.isGuest ? 'tenant-admin' : 'super-admin';
    if (!member || !sendsMail() || !(await maySignIn(member.id)) || !(await isWithinReach(member, reach)))
      return;
    const link = await addLink(member, reach, LIMITS.resetHours);
    await sendMail(await letterFor(member, link)).catch(async (error: unknown) => {
      await endLink(link.code);
      throw error;
    });
  },
});

/** It does the same work for any address, so that neither its answer nor its time tells who is a member. */
export async function askForLink(email: string, callerAddress: string): Promise<void> {
  if (!sendsMail())
    throw conflict(
      'mail_off',
      'This hub sends no mail. Ask an administrator for a link to set a new password.',
    );
  await byAddress.take(callerAddress);
  await byMailbox.take(email);
  const [memberId = null] = await db.column<string>(
    sql`SELECT document_id FROM members WHERE lower(email) = ${email}`,
  );
  await resetJob.enqueue({ memberId });
}
