import type { Actor } from '../../../../contracts/roles';
import { db, sql, untouched } from '../../../../platform/db';
import { log } from '../../../../platform/log';
import { Problem, unauthorized } from '../../../../platform/problem';
import { memberActor } from '../actors';
import { digest } from './secret';

interface KeyState {
  id: string;
  memberId: string;
  readOnly: boolean;
  expired: boolean | null;
  usedLately: boolean | null;
}

/** A hub that cannot write, because its disk is full, still answers reads. */
async function noteUse(id: string): Promise<void> {
  try {
    await db.run(sql`UPDATE api_keys SET last_used_at = now() WHERE id = ${id}`);
  } catch (error) {
    log.warn({ err: error }, "An API key's last use could not be saved");
  }
}

/** The key's member with their present rights. `writes` says whether the call may change anything. */
export async function keyActor(key: string, writes: boolean): Promise<Actor> {
  const state = await db.one<KeyState>(
    sql`
      SELECT id, member_id, read_only, expires_at <= now() AS expired,
        last_used_at > now() - interval '1 minute' AS used_lately
      FROM api_keys WHERE sha256 = ${digest(key)}`,
    { prepared: true, overtakes: untouched('api_keys') },
  );
  if (!state) throw unauthorized('The API key is not valid, or was revoked.');
  if (state.expired) throw unauthorized('The API key has expired.');
  const actor = await memberActor(state.memberId, 'key');
  if (!state.usedLately) await noteUse(state.id);
  if (state.readOnly && writes) throw new Problem(403, 'read_only_key', 'This API key is read-only.');
  return { ...actor, readOnly: state.readOnly };
}
