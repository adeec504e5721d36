/**
 * Reads the schema out of the catalogue as SQL, since the embedded database has no pg_dump. A backup
 * brings its own schema, so a later release can restore it as it was and then migrate it.
 */
import type { Client } from 'pg';

const SCHEMAS = `(SELECT oid FROM pg_namespace WHERE nspname IN ('public', 'pgboss'))`;

function notFromExtension(catalogue: string, oid: string): string {
  return `NOT EXISTS (SELECT FROM pg_depend WHERE classid = '${catalogue}'::regclass AND objid = ${oid} AND deptype = 'e')`;
}

/** Conditions on `pg_class c`, `pg_proc p` and `pg_type t`. */
export const OUR_RELATION = `c.relnamespace IN ${SCHEMAS} AND ${notFromExtension('pg_class', 'c.oid')}`;
export const OUR_FUNCTION = `p.pronamespace IN ${SCHEMAS} AND ${notFromExtension('pg_proc', 'p.oid')}`;
export const OUR_ENUM = `t.typnamespace IN ${SCHEMAS} AND t.typtype = 'e' AND ${notFromExtension('pg_type', 't.oid')}`;

const NEEDS_TABLE = `EXISTS (
  SELECT FROM pg_depend d LEFT JOIN pg_type t ON d.refclassid = 'pg_type'::regclass AND t.oid = d.refobjid
  WHERE d.classid = 'pg_proc'::regclass AND d.objid = p.oid AND (d.refclassid = 'pg_class'::regclass OR t.typrelid <> 0))`;

function sequenceOwner(kind: 'a' | 'i'): string {
  return `pg_depend d WHERE d.classid = 'pg_class'::regclass AND d.objid = c.oid AND d.deptype = '${kind}'`;
}

const COLUMNS = `(
  SELECT string_agg(concat_ws(' ', quote_ident(attname), format_type(atttypid, atttypmod),
    CASE WHEN attcollation <> t.typcollation THEN 'COLLATE ' || attcollation::regcollation END,
    CASE WHEN attidentity <> '' THEN format('GENERATED %s AS IDENTITY (SEQUENCE NAME %s)',
        CASE attidentity WHEN 'a' THEN 'ALWAYS' ELSE 'BY DEFAULT' END,
        pg_get_serial_sequence(c.oid::regclass::text, attname))
      WHEN attgenerated <> '' THEN format('GENERATED ALWAYS AS (%s) STORED', pg_get_expr(adbin, adrelid))
      ELSE 'DEFAULT ' || pg_get_expr(adbin, adrelid) END,
    CASE WHEN attnotnull THEN 'NOT NULL' END), ', ' ORDER BY attnum)
  FROM pg_attribute JOIN pg_type t ON t.oid = atttypid LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
  WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped)`;

const OPTIONS = `'WITH (' || array_to_string(c.reloptions, ', ') || ')'`;
const ATTRIBUTES = `pg_class c JOIN pg_attribute a ON attrelid = c.oid AND attnum > 0 AND NOT attisdropped`;

function constraints(kinds: string): string {
  return `SELECT format('ALTER TABLE %s ADD CONSTRAINT %I %s', c.oid::regclass, conname, pg_get_constraintdef(k.oid))
    FROM pg_constraint k JOIN pg_class c ON c.oid = conrelid
    WHERE ${OUR_RELATION} AND contype IN (${kinds}) AND conislocal AND conparentid = 0 ORDER BY c.relispartition, k.oid`;
}

/** Each query gives statements, in the order in which they have to run. */
const BEFORE_ROWS = [
  `SELECT format('CREATE SCHEMA %I', nspname) FROM pg_namespace WHERE oid IN ${SCHEMAS} AND nspname <> 'public'`,
  `SELECT format('CREATE TYPE %s AS ENUM (%s)', t.oid::regtype,
      (SELECT string_agg(quote_literal(enumlabel), ', ' ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = t.oid))
    FROM pg_type t WHERE ${OUR_ENUM}`,
  `SELECT pg_get_functiondef(p.oid) FROM pg_proc p WHERE ${OUR_FUNCTION} AND NOT ${NEEDS_TABLE} ORDER BY p.oid`,
  `SELECT format('CREATE SEQUENCE %s AS %s INCREMENT %s MINVALUE %s MAXVALUE %s START %s',
      c.oid::regclass, seqtypid::regtype, seqincrement, seqmin, seqmax, seqstart)
    FROM pg_class c JOIN pg_sequence ON seqrelid = c.oid WHERE ${OUR_RELATION} AND NOT EXISTS (SELECT FROM ${sequenceOwner('i')})`,
  `SELECT concat_ws(' ', 'CREATE', CASE WHEN relpersistence = 'u' THEN 'UNLOGGED' END, 'TABLE', c.oid::regclass,
      '(' || ${COLUMNS} || ')', 'PARTITION BY ' || pg_get_partkeydef(c.oid), ${OPTIONS})
    FROM pg_class c WHERE ${OUR_RELATION} AND relkind IN ('r', 'p') ORDER BY c.oid`,
  `SELECT format('ALTER TABLE %s ALTER %I SET STORAGE %s', c.oid::regclass, attname,
      CASE attstorage WHEN 'p' THEN 'PLAIN' WHEN 'm' THEN 'MAIN' WHEN 'e' THEN 'EXTERNAL' ELSE 'EXTENDED' END)
    FROM ${ATTRIBUTES} JOIN pg_type t ON t.oid = atttypid WHERE ${OUR_RELATION} AND relkind = 'r' AND attstorage <> typstorage`,
  `SELECT format('ALTER TABLE %s ALTER %I SET STATISTICS %s', c.oid::regclass, attname, attstattarget)
    FROM ${ATTRIBUTES} WHERE ${OUR_RELATION} AND relkind = 'r' AND attstattarget >= 0`,
];

const AFTER_ROWS = [
  `SELECT format('ALTER SEQUENCE %s OWNED BY %s.%I', c.oid::regclass, attrelid::regclass, attname)
    FROM pg_class c, LATERAL (SELECT refobjid, refobjsubid FROM ${sequenceOwner('a')}) o
    JOIN pg_attribute ON attrelid = refobjid AND attnum = refobjsubid WHERE ${OUR_RELATION} AND relkind = 'S'`,
  `SELECT format('SELECT setval(%L, %s)', c.oid::regclass, pg_sequence_last_value(c.oid))
    FROM pg_class c WHERE ${OUR_RELATION} AND CASE relkind WHEN 'S' THEN pg_sequence_last_value(c.oid) IS NOT NULL END`,
  `SELECT format('ALTER TABLE %s ATTACH PARTITION %s %s', inhparent::regclass, c.oid::regclass, pg_get_expr(relpartbound, c.oid))
    FROM pg_class c JOIN pg_inherits ON inhrelid = c.oid WHERE ${OUR_RELATION} AND relkind = 'r' AND relispartition`,
  constraints(`'p', 'u', 'c', 'x'`),
  `SELECT replace(pg_get_indexdef(indexrelid), ' ON ONLY ', ' ON ')
    FROM pg_index JOIN pg_class c ON c.oid = indexrelid WHERE ${OUR_RELATION} AND indisvalid AND NOT relispartition
    AND NOT EXISTS (SELECT FROM pg_constraint WHERE conindid = indexrelid AND contype <> 'f') ORDER BY c.oid`,
  constraints(`'f'`),
  `SELECT pg_get_functiondef(p.oid) FROM pg_proc p WHERE ${OUR_FUNCTION} AND ${NEEDS_TABLE} ORDER BY p.oid`,
  `SELECT concat_ws(' ', 'CREATE VIEW', c.oid::regclass, ${OPTIONS}, 'AS', pg_get_viewdef(c.oid))
    FROM pg_class c WHERE ${OUR_RELATION} AND relkind = 'v' ORDER BY c.oid`,
  `SELECT pg_get_triggerdef(g.oid) FROM pg_trigger g JOIN pg_class c ON c.oid = tgrelid
    WHERE ${OUR_RELATION} AND NOT tgisinternal AND tgparentid = 0 ORDER BY g.oid`,
];

export async function statementsFrom(client: Client, queries: readonly string[]): Promise<string[]> {
  const statements: string[] = [];
  for (const text of queries) {
    statements.push(...(await client.query<[string]>({ text, rowMode: 'array' })).rows.flat());
  }
  return statements;
}

/** Indexes, keys and triggers come after the rows: that is faster, and no trigger fires. */
export async function readSchema(client: Client): Promise<{ beforeRows: string[]; afterRows: string[] }> {
  return {
    beforeRows: await statementsFrom(client, BEFORE_ROWS),
    afterRows: await statementsFrom(client, AFTER_ROWS),
  };
}
