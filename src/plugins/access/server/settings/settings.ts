import type { Actor } from '../../../../contracts/roles';
import {
  DEFAULT_SETTINGS,
  type Settings,
  type SettingsChange,
  type SettingValues,
} from '../../../../contracts/settings';
import { db, json, sql, untouched, type Sql } from '../../../../platform/db';
import { recordChange } from '../changes';

/** The installation has neither id, a tenant the first, a member both. */
export interface Level {
  tenantId: string | null;
  memberId: string | null;
}

export const SYSTEM_LEVEL: Level = { tenantId: null, memberId: null };

function ownerId({ tenantId, memberId }: Level): string {
  return memberId ?? tenantId ?? 'system';
}

function valuesAt(level: Level): Promise<{ ownerId: string; own: Partial<SettingValues> }[]> {
  return db.rows(
    sql`
      SELECT owner_id, own FROM hub_settings WHERE owner_id IN ('system', ${level.tenantId}, ${level.memberId})
      ORDER BY member_id IS NOT NULL, tenant_id IS NOT NULL`,
    { prepared: true, overtakes: untouched('hub_settings') },
  );
}

function merged(levels: { own: Partial<SettingValues> }[]): SettingValues {
  return levels.reduce((values, { own }) => ({ ...values, ...own }), DEFAULT_SETTINGS);
}

/** What holds for the actor: the member's choice, else the tenant's, the installation's, the default. */
export async function effectiveSettings(actor: Actor): Promise<SettingValues> {
  return merged(await valuesAt(actor));
}

/** What holds in a tenant, or for one of its members, as `jsonb`, for a query that has other things to ask too. */
export function tenantSetting(name: keyof SettingValues, tenantId: Sql, memberId: string | null = null): Sql {
  return sql`coalesce((
    SELECT own -> ${name}::text FROM hub_settings
    WHERE owner_id IN ('system', ${tenantId}, ${memberId}) AND own -> ${name}::text IS NOT NULL
    ORDER BY member_id IS NULL, tenant_id IS NULL LIMIT 1), ${json(DEFAULT_SETTINGS[name])})`;
}

export async function readSettings(level: Level): Promise<Settings> {
  const levels = await valuesAt(level);
  const here = levels.find((row) => row.ownerId === ownerId(level));
  return {
    ...merged(levels),
    own: here?.own ?? {},
    inherited: merged(levels.filter((row) => row !== here)),
  };
}

export function changeSettings(actor: Actor, level: Level, change: SettingsChange): Promise<Settings> {
  const values = json(
    Object.fromEntries(Object.entries(change).filter(([name]) => name in DEFAULT_SETTINGS)),
  );
  return db.transaction(async () => {
    await db.run(sql`
      INSERT INTO hub_settings (owner_id, tenant_id, member_id, own)
      VALUES (${ownerId(level)}, ${level.tenantId}, ${level.memberId}, jsonb_strip_nulls(${values}))
      ON CONFLICT (owner_id) DO UPDATE SET own = jsonb_strip_nulls(hub_settings.own || ${values})`);
    const settings = await readSettings(level);
    const refId = `settings:${ownerId(level)}`;
    await recordChange(actor, { kind: 'settings', refId, operation: 'update', snapshot: settings.own });
    return settings;
  });
}
