import { types, type CustomTypesConfig, type QueryArrayResult } from 'pg';

const { JSONB, INT8, NUMERIC, DATE, TIMESTAMP, TIMESTAMPTZ } = types.builtins;

function zonedTime(text: string): string {
  return new Date(text.replace(' ', 'T').replace(/([+-]\d\d)$/, '$1:00')).toISOString();
}

const PLAIN_TIME = /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(?:\.\d+)?(?:\+00)?$/;

/** Nearly every time is in UTC already, and needs no `Date`. */
function isoTime(text: string, zone: string): string {
  if (!PLAIN_TIME.test(text)) return zonedTime(text + zone);
  const fraction = text.slice(20, zone === '' ? -3 : undefined);
  return `${text.slice(0, 10)}T${text.slice(11, 19)}.${fraction.padEnd(3, '0').slice(0, 3)}Z`;
}

// Strapi changes the driver's global parsers, so the hub's queries bring their own.
const PARSERS = new Map<number, (text: string) => unknown>([
  [JSONB, JSON.parse],
  [INT8, Number],
  [NUMERIC, Number],
  [DATE, String],
  [TIMESTAMP, (text) => isoTime(text, 'Z')],
  [TIMESTAMPTZ, (text) => isoTime(text, '')],
]);

export const ROW_TYPES: CustomTypesConfig = {
  getTypeParser: (oid: number): unknown => PARSERS.get(oid) ?? types.getTypeParser(oid),
};

const camelNames = new Map<string, string>();

function camelCase(column: string): string {
  let name = camelNames.get(column);
  if (name === undefined) {
    name = column.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
    camelNames.set(column, name);
  }
  return name;
}

export function toObjects<Row>(result: QueryArrayResult): Row[] {
  const names = result.fields.map((field) => camelCase(field.name));
  return result.rows.map((values: unknown[]) => {
    const row: Record<string, unknown> = {};
    names.forEach((name, index) => (row[name] = values[index]));
    return row as Row;
  });
}

/** The driver's usual parsers, which pg-boss expects. */
export const JOB_TYPES: CustomTypesConfig = {
  getTypeParser: (oid: number): unknown =>
    oid === (JSONB as number) ? JSON.parse : types.getTypeParser(oid),
};
