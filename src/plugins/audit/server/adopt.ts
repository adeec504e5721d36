/** Seals a trail that was written before the hub keyed it, or under another secret. */
import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { DEFAULT_TENANT } from '../../../contracts/addresses';
import { dataFolder, dataPath } from '../../../platform/data-folder';
import { db, json, sql } from '../../../platform/db';
import { rewriting } from '../../../platform/db/rewriting';
import { SEALED_FILE } from '../../../platform/secrets';
import { systemActor } from '../../access/server';
import { LINKED_COLUMNS, type EntryRow, type LinkedEntry } from './entry';
import { INSTALLATION, recordOtherChange } from './record';
import { bearsOurKey, brokenSeal, keyName, plainHash, sealOf } from './seal';

export const SEALING = { kind: INSTALLATION, refId: 'audit-trail', operation: 'seal' };

const BATCH = 2000;

function sealed(entry: LinkedEntry, latest: string | null): Pick<LinkedEntry, 'id' | 'follows' | 'seal'> {
  const { id, previousHash } = entry;
  const isPlain = entry.seal === null;
  const follows = isPlain ? latest : entry.follows;
  const isAltered = isPlain && (plainHash(entry, previousHash) !== entry.hash || entry.erasedAt !== null);
  return { id, follows, seal: isAltered ? brokenSeal() : sealOf({ ...entry, follows }, previousHash) };
}

async function sealAll(): Promise<number> {
  const latest = new Map<string, string>();
  let count = 0;
  for (let after: number | undefined = 0; after !== undefined;) {
    const entries: LinkedEntry[] = await db.rows(
      sql`SELECT ${LINKED_COLUMNS} FROM audit_entries e WHERE e.id > ${after} ORDER BY e.id LIMIT ${BATCH}`,
    );
    const rows = entries.flatMap((entry) => {
      const before = latest.get(entry.tenantId) ?? null;
      latest.set(entry.tenantId, entry.hash);
      return bearsOurKey(entry) ? [] : sealed(entry, before);
    });
    count += await db.run(sql`
      UPDATE audit_entries e SET follows = s.follows, seal = s.seal
      FROM jsonb_to_recordset(${json(rows)}) s (id bigint, follows text, seal text)
      WHERE e.id = s.id AND e.id = ANY(${rows.map(({ id }) => id)}::bigint[])`);
    after = entries[BATCH - 1]?.id;
  }
  return count;
}

/**
 * It happens once for each secret. After that the data folder says so, and an entry without a seal is a fault, however
 * old it claims to be. Where that folder is lost, the dated entry of a second sealing gives the attempt away.
 * Only a hub that `serves` takes over another secret's seals: a command may just have been run with the wrong one.
 */
export async function adoptTrail({ serves }: { serves: boolean }): Promise<void> {
  const noted = await readFile(dataPath(SEALED_FILE), 'utf8').catch(() => '');
  if (noted.trim() === keyName()) return;
  const isOurs = await rewriting(async () => {
    await db.run(sql`SELECT pg_advisory_xact_lock(hashtext('audit-seal'))`);
    const first = await db.one<Pick<EntryRow, 'seal'>>(
      sql`SELECT seal FROM audit_entries ORDER BY id LIMIT 1`,
    );
    if (!first || bearsOurKey(first)) return true;
    if (!serves && (first.seal !== null || noted !== '')) return false;
    const snapshot = { entries: await sealAll() };
    await recordOtherChange(await systemActor({ slug: DEFAULT_TENANT }, 'system'), { ...SEALING, snapshot });
    return true;
  });
  if (isOurs)
    await writeFile(path.join(dataFolder(), SEALED_FILE), `${keyName()}\n`, { mode: 0o600, flush: true });
}
