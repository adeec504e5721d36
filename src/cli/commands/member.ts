import { Email, NewMember, Password } from '../../contracts/access';
import { validate } from '../../platform/problem';
import {
  accountOf,
  createMember,
  generatePassword,
  resetPassword,
  systemActor,
} from '../../plugins/access/server';
import { openHub } from '../hub';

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
  await openHub({ serves: false });
  const isUser = (await accountOf(fields.email)) !== undefined;
  const member = await createMember(await systemActor({ slug: options.tenant }, 'cli'), fields);
  console.log(
    `Added ${member.email} as ${member.role}.${isUser ? ' They had an account in Strapi, and keep its password.' : shown(options, password)}`,
  );
}

export async function resetMemberPassword(email: string, options: Options): Promise<void> {
  const password = validate(Password, options.password ?? generatePassword(), 'password');
  const address = validate(Email, email, 'email');
  await openHub({ serves: false });
  await resetPassword(address, password);
  console.log(`Reset the password of ${address} and signed them out.${shown(options, password)}`);
}
