import type { Context, Middleware, Next } from 'koa';
import { hosting, settings } from '../../../../settings';
import { Email, NewMember, Password } from '../../../../contracts/access';
import { DEFAULT_TENANT } from '../../../../contracts/addresses';
import { LinkCode } from '../../../../contracts/password-links';
import { db, sql } from '../../../../platform/db';
import { forbidden, invalid, Problem, validate } from '../../../../platform/problem';
import { rateLimit } from '../../../../platform/rate-limit';
import { systemActor } from '../actors';
import { recordChange } from '../changes';
import { identify } from '../guard';
import { askForLink } from '../links/ask';
import { setPasswordByLink } from '../links/use';
import { createMember } from '../members/create-member';
import { callingMember, findMember, lookUpMembers, type MemberRow, presentMember } from '../members/member';
import { refuse, stockPath } from './stock-path';
import { issueToken } from './tokens';

type Body = Record<string, unknown>;
type Step = (ctx: Context, body: Body, next: Next) => Promise<void>;

const WINDOW_SECONDS = 300;
const ACCOUNTS_PER_ADDRESS = 10;
const failuresByAccount = rateLimit('failed sign-ins', settings.TECHDOCS_SIGN_IN_FAILURES, WINDOW_SECONDS);
const failuresByAddress = rateLimit(
  'failed sign-ins',
  settings.TECHDOCS_SIGN_IN_FAILURES * ACCOUNTS_PER_ADDRESS,
  WINDOW_SECONDS,
);
const registrations = rateLimit('registrations', settings.TECHDOCS_SIGN_IN_FAILURES, WINDOW_SECONDS);

/** Counted before the attempt, so that guesses sent all at once are held to the limit too. */
async function countingFailures(ctx: Context, account: unknown, attempt: Next): Promise<void> {
  const name = typeof account === 'string' ? account.trim().toLowerCase().slice(0, 254) : '';
  if (name.includes('\0')) throw invalid('email', 'Holds a NUL character');
  await failuresByAddress.take(ctx.ip);
  await failuresByAccount.take(`${ctx.ip} ${name}`);
  await attempt();
  if (ctx.status >= 400) return;
  await failuresByAddress.refund(ctx.ip);
  await failuresByAccount.refund(`${ctx.ip} ${name}`);
}

/** Strapi's own token would survive a change of password. */
async function replaceToken(ctx: Context): Promise<void> {
  const answer = ctx.body as { jwt?: string; user?: { id: number } } | undefined;
  const [member] = answer?.jwt && answer.user ? await lookUpMembers(sql`user_id = ${answer.user.id}`) : [];
  if (answer && member) answer.jwt = await issueToken(member);
}

const changeOwnAccount: Step = async (ctx, body, next) => {
  const actor = await identify(ctx);
  // Strapi answers its other users, and those who are not signed in.
  if (actor.memberId === null) return void (await next());
  const member = await callingMember(actor);
  if (typeof body.email === 'string' && body.email.toLowerCase() !== member.email) {
    throw invalid('email', "A member's e-mail address cannot be changed");
  }
  if (!body.password) return void (await next());
  validate(Password, body.password, 'password');
  await countingFailures(ctx, member.email, next);
  if (ctx.status >= 400) return;
  await replaceToken(ctx);
  const change = { kind: 'member', refId: member.id, operation: 'password', snapshot: presentMember(member) };
  await db.transaction(() => recordChange(actor, change));
};

async function signedIn(member: MemberRow): Promise<object> {
  return {
    jwt: await issueToken(member),
    user: { id: member.userId, username: member.email, email: member.email, confirmed: true, blocked: false },
  };
}

const register: Step = async (ctx, { email, password, username }) => {
  if (!settings.TECHDOCS_ALLOW_REGISTRATION)
    throw forbidden('Registration is off. Ask an administrator for an account.');
  await registrations.take(ctx.ip);
  const hub = await systemActor({ slug: DEFAULT_TENANT }, 'api');
  const fields = validate(
    NewMember.required({ password: true }),
    { email, password, name: username },
    'body',
  );
  // With a reader's rights, so that it cannot claim an account that Strapi has.
  const { id } = await createMember({ ...hub, role: 'reader' }, fields);
  ctx.body = await signedIn(await findMember(hub, id));
};

/** Strapi's own links are kept in clear, and never expire. */
const forgotPassword: Step = async (ctx, { email }) => {
  await askForLink(validate(Email, email, 'email'), ctx.ip);
  if (stockPath(ctx).startsWith('/api/')) ctx.body = { ok: true };
  else ctx.status = 204;
};

const resetPassword: Step = async (ctx, { code, password, passwordConfirmation }) => {
  const chosen = validate(Password, password, 'password');
  if (passwordConfirmation !== chosen)
    throw invalid('passwordConfirmation', 'Is not the same as the password');
  ctx.body = await signedIn(await setPasswordByLink(validate(LinkCode, code, 'code'), chosen));
};

const STEPS = new Map<string, Step>([
  [
    'POST /api/auth/local',
    async (ctx, body, next) => {
      // Strapi would judge the call by a token that the client still holds.
      delete ctx.request.headers.authorization;
      await countingFailures(ctx, body.identifier, next);
      await replaceToken(ctx);
    },
  ],
  ['POST /admin/login', (ctx, body, next) => countingFailures(ctx, body.email, next)],
  ['POST /api/auth/local/register', register],
  ['POST /api/auth/change-password', changeOwnAccount],
  ['PUT /admin/users/me', changeOwnAccount],
  ['POST /api/auth/forgot-password', forgotPassword],
  ['POST /admin/forgot-password', forgotPassword],
  ['POST /api/auth/reset-password', resetPassword],
]);

/** Holds Strapi's own sign-in and account routes to the hub's rules. In someone's app they are the app's. */
export function stockSignIn(): Middleware {
  return async (ctx, next) => {
    const step = hosting.isGuest ? undefined : STEPS.get(`${ctx.method} ${stockPath(ctx)}`);
    if (!step) return void (await next());
    try {
      await step(ctx, (ctx.request as { body?: Body }).body ?? {}, next);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      ctx.set(error.extras.headers ?? {});
      refuse(ctx, error.status, error.message);
    }
  };
}
