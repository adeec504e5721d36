import { Email, NewMember, Password } from '../../contracts/access';
import { NewInvitation } from '../../contracts/password-links';
import { generatePassword } from '../../platform/ids';
import { validate } from '../../platform/problem';
import { doErrand } from '../errand';

interface Options {
  password?: string;
}

function shown(options: Options, password: string): string {
  return options.password === undefined ? ` Password: ${password}` : '';
}

export async function addMember(
  email: string,
  options: Options & { role: string; tenant: string },
): Promise<void> {
  const password = options.password ?? generatePassword();
  const fields = validate(NewMember, { ...options, email, password }, 'member');
  const member = await doErrand('addMember', { tenant: options.tenant, fields });
  console.log(
    `Added ${member.email} as ${member.role}.${member.wasUser ? ' They had an account in Strapi, and keep its password.' : shown(options, password)}`,
  );
}

export async function inviteMember(email: string, options: { role: string; tenant: string }): Promise<void> {
  const fields = validate(NewInvitation, { ...options, email }, 'member');
  const { member, link } = await doErrand('invite', { tenant: options.tenant, fields });
  const added = `Added ${member.email} as ${member.role}.`;
  if (!link) return console.log(`${added} They had an account in Strapi, and keep its password.`);
  if (link.mailFault) console.error(`The mail was not sent: ${link.mailFault}`);
  const step = link.mail === 'sent' ? 'They have been mailed this link' : 'Pass on this link';
  console.log(`${added} ${step}, which works once, until ${link.expiresAt}:\n${link.url}`);
}

export async function resetMemberPassword(email: string, options: Options): Promise<void> {
  const password = validate(Password, options.password ?? generatePassword(), 'password');
  const address = validate(Email, email, 'email');
  await doErrand('resetPassword', { email: address, password });
  console.log(`Reset the password of ${address} and signed them out.${shown(options, password)}`);
}
