import { settings } from '../../../../settings';
import { DEFAULT_TENANT } from '../../../../contracts/addresses';
import { db, sql } from '../../../../platform/db';
import { generatePassword } from '../../../../platform/ids';
import { systemActor } from '../actors';
import { createMember } from './create-member';
import { followSuperAdmins } from './super-admins';

export interface FirstAdmin {
  email: string;
  /** Null when the operator chose the password. */
  generatedPassword: string | null;
}

/** Makes the first super admin, or gives null if the hub has one. */
export function ensureFirstAdmin(): Promise<FirstAdmin | null> {
  return db.transaction(async () => {
    // Several processes may be starting at once.
    await db.run(sql`SELECT pg_advisory_xact_lock(hashtext('first-admin'))`);
    await followSuperAdmins();
    if (await db.one(sql`SELECT 1 FROM members WHERE role = 'super-admin' LIMIT 1`)) return null;
    const { TECHDOCS_ADMIN_EMAIL: email, TECHDOCS_ADMIN_PASSWORD: chosen } = settings;
    const password = chosen ?? generatePassword();
    await createMember(await systemActor({ slug: DEFAULT_TENANT }, 'system'), {
      email,
      password,
      role: 'super-admin',
    });
    return { email, generatedPassword: chosen === undefined ? password : null };
  });
}
