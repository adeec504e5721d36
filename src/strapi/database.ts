import type { Core } from '@strapi/strapi';
import { db, sql, withConnection } from '../platform/db';
import { refuseNewerFormat, storedFormat } from '../platform/db/format';
import { type Migration, readMigrations, tablesOf } from '../platform/db/migrate';
import { checkServer } from '../platform/db/requirements';
import { JOB_SCHEMA } from '../platform/jobs';
import { OperatorError } from '../platform/operator-error';
import { hosting } from '../settings';

const KEPT_TABLES = { type: 'core', key: 'persisted_tables' };

/** Refuses, before Strapi connects, a database that the hub cannot run on. */
export function checkDatabaseSettings(strapi: Core.Strapi): void {
  const { client, connection } = strapi.config.get<{ client: string; connection?: { schema?: string } }>(
    'database.connection',
  );
  if (!/^(?:postgres(?:ql)?|pg)$/.test(client)) {
    throw new OperatorError(
      `TechDocs Hub needs Postgres 15 or newer with the vector extension, and this app uses ${/sqlite/.test(client) ? 'SQLite' : client}. Move the app to Postgres in config/database.ts, or run the hub by itself with "npx techdocs start" in another folder.`,
    );
  }
  if ((connection?.schema ?? 'public') !== 'public') {
    throw new OperatorError(
      `TechDocs Hub needs the app's tables in the schema "public", and they are in "${connection?.schema}".`,
    );
  }
}

function checkContentTypes(strapi: Core.Strapi, tables: string[]): void {
  const model = [...strapi.db.metadata.values()].find(({ tableName }) => tables.includes(tableName));
  if (!model) return;
  throw new OperatorError(
    `TechDocs Hub and ${model.uid} both need the table "${model.tableName}". Give that type another "collectionName" in its schema.json; if it has entries, rename its table to match first. Nothing was changed.`,
  );
}

/** A migration would take a table of the same name for its own. */
async function checkOtherTables(migrations: Migration[]): Promise<void> {
  const applied = migrations.filter(({ isApplied }) => isApplied);
  const fresh = tablesOf(migrations).filter((table) => !tablesOf(applied).includes(table));
  const [table] = await db.column<string>(
    sql`SELECT name FROM unnest(${fresh}::text[]) name WHERE to_regclass(name) IS NOT NULL`,
  );
  const hasQueue =
    applied.length === 0 &&
    Boolean(await db.one(sql`SELECT WHERE to_regnamespace(${JOB_SCHEMA}) IS NOT NULL`));
  const taken = table ? `table "${table}"` : hasQueue && `schema "${JOB_SCHEMA}"`;
  if (taken)
    throw new OperatorError(
      `TechDocs Hub needs the ${taken}, which this database already has. Rename it, then start again. Nothing was changed.`,
    );
}

/** In format 1 some of the tables were content types, and Strapi drops the table of a type that is gone. */
async function keepTables(strapi: Core.Strapi, tables: string[]): Promise<void> {
  const kept = ((await strapi.store.get(KEPT_TABLES)) ?? []) as unknown[];
  await strapi.store.set({
    ...KEPT_TABLES,
    value: [...kept, ...tables.filter((table) => !kept.includes(table))],
  });
}

/** Runs before Strapi changes any table. */
export async function checkDatabase(strapi: Core.Strapi): Promise<void> {
  const migrations = await readMigrations();
  const [first] = migrations;
  checkContentTypes(strapi, tablesOf(migrations));
  if (hosting.isGuest) await checkOtherTables(migrations);
  await withConnection(async (client) => {
    refuseNewerFormat((await storedFormat(client)) ?? 0, 'The database');
    await checkServer(client);
  });
  if (first && !first.isApplied && migrations.some(({ isApplied }) => isApplied))
    await keepTables(strapi, tablesOf([first]));
}
