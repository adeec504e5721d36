import type { Actor } from '../../../../contracts/roles';
import type { Synonyms } from '../../../../contracts/synonyms';
import { db, json, sql, untouched } from '../../../../platform/db';
import { recordChange } from '../../../access/server';

export async function readSynonyms({ tenantId }: Pick<Actor, 'tenantId'>): Promise<Synonyms> {
  const stored = await db.one<Synonyms>(
    sql`SELECT groups FROM search_synonyms WHERE tenant_id = ${tenantId}`,
    { overtakes: untouched('search_synonyms') },
  );
  return stored ?? { groups: [] };
}

export function replaceSynonyms(actor: Actor, { groups }: Synonyms): Promise<Synonyms> {
  return db.transaction(async () => {
    await db.run(sql`
      INSERT INTO search_synonyms VALUES (${actor.tenantId}, ${json(groups)})
      ON CONFLICT (tenant_id) DO UPDATE SET groups = excluded.groups`);
    const refId = `synonyms:${actor.tenantId}`;
    await recordChange(actor, { kind: 'synonyms', refId, operation: 'update', snapshot: { groups } });
    return { groups };
  });
}
