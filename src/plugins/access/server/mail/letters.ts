import { DEFAULT_TENANT } from '../../../../contracts/addresses';
import { PRODUCT_NAME } from '../../../../contracts/reader';
import { escapeHtml } from '../../../../markdown';
import type { IssuedLink } from '../links/link';
import type { MemberRow } from '../members/member';
import { findTenant } from '../tenants/tenant';
import type { Mail } from './mailer';

const UNTIL = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeStyle: 'short', timeZone: 'UTC' });

/** `sender` is the admin who made the link. Without one, the member has asked for it. */
export async function letterFor(member: MemberRow, link: IssuedLink, sender?: string): Promise<Mail> {
  const tenant = await findTenant({ id: member.tenantId });
  const site = tenant.slug === DEFAULT_TENANT ? PRODUCT_NAME : tenant.name;
  const place = `${site} (${new URL(link.url).host})`;
  const isInvitation = member.invited && sender !== undefined;
  const opening = isInvitation
    ? `${sender} has invited you to ${place}. You will sign in as ${member.email}.`
    : `${sender ?? 'Someone'} has asked for a new password for ${member.email} at ${place}.`;
  const action = isInvitation ? 'Choose your password' : 'Choose a new password';
  const closing = `The link works once, until ${UNTIL.format(new Date(link.expiresAt))} UTC. If you did not expect it, ignore this message: nothing changes.`;
  const subject = isInvitation ? `You are invited to ${site}` : `Reset your password for ${site}`;
  const url = escapeHtml(link.url);
  return {
    to: member.email,
    subject,
    text: `${opening}\n\n${action}:\n${link.url}\n\n${closing}\n`,
    html: `<!doctype html>
<html lang="en"><head><meta name="viewport" content="width=device-width"><title>${escapeHtml(subject)}</title></head>
<body style="font: 16px/1.5 system-ui, sans-serif; max-width: 36em; margin: 24px auto; padding: 0 16px">
<p>${escapeHtml(opening)}</p>
<p><a href="${url}"><strong>${action}</strong></a></p>
<p>${closing}</p>
<p style="font-size: 13px; word-break: break-all">${url}</p>
</body></html>`,
  };
}
