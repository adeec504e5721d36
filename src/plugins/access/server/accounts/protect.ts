import { SUPER_ADMIN_CODE } from '../../../../contracts/addresses';
import { db, sql } from '../../../../platform/db';
import { requestState } from '../../../../platform/http/state';
import { host } from '../../../../platform/strapi';
import { hosting } from '../../../../settings';
import { API_USER } from './accounts';

/** Whoever can write one of these can sign in as the account. */
const KEYS_TO_IT = ['password', 'email', 'provider', 'resetPasswordToken', 'confirmationToken'];

interface StrapiState {
  user?: { id: number; roles?: { code: string }[] };
  auth?: { strategy?: { name?: string } };
}

/** The app's own code, the account's owner, the hub and a super admin may. An API token or an editor may not. */
function mayChange(id: number): boolean {
  const ctx = host().requestContext.get();
  if (
    !ctx ||
    requestState(ctx).route !== undefined ||
    ctx.path.toLowerCase().startsWith(`${hosting.appApiPath}/auth/`)
  )
    return true;
  const { user, auth } = ctx.state as StrapiState;
  if (auth?.strategy?.name === 'users-permissions') return user?.id === id;
  return auth === undefined || Boolean(user?.roles?.some(({ code }) => code === SUPER_ADMIN_CODE));
}

/** Taking over a member's account would open the hub's content, and with the mirrored password the panel too. */
export function protectAccounts(): void {
  host().db.lifecycles.subscribe({
    models: [API_USER],
    async beforeUpdate({ params }) {
      const { data, where } = params as { data: Record<string, unknown>; where: object };
      if (!KEYS_TO_IT.some((key) => data[key] !== undefined)) return;
      const stored = (await host().db.query(API_USER).findOne({ where })) as
        (Record<string, unknown> & { id: number }) | null;
      if (
        !stored ||
        mayChange(stored.id) ||
        KEYS_TO_IT.every((key) => data[key] === undefined || data[key] === stored[key])
      )
        return;
      if (await db.one(sql`SELECT FROM members WHERE user_id = ${stored.id}`))
        host()
          .requestContext.get()
          ?.throw(
            403,
            'This user is a member of TechDocs Hub. Only they or a super admin can change how they sign in.',
          );
    },
  });
}
