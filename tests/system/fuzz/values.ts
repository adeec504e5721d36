import fc from 'fast-check';

export interface Schema {
  $ref?: string;
  type?: string | string[];
  enum?: unknown[];
  const?: unknown;
  anyOf?: Schema[];
  oneOf?: Schema[];
  format?: string;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | boolean;
  items?: Schema;
  minimum?: number;
  maximum?: number;
  maxLength?: number;
  minItems?: number;
}

export interface Context {
  schemas: Record<string, Schema>;
  /** Values that mean something to the hub, for a field of this name. */
  known(field: string): unknown[];
  /** The one address that the hub is ever given, so that it calls no other. */
  modelServer: string;
}

const AWKWARD = [
  '',
  ' ',
  '\0',
  'a\0b',
  '\ud800',
  "'; --",
  '"',
  '\\',
  '%',
  '%zz',
  '__proto__',
  'constructor',
  '../..',
  '<b>',
  'a\r\nb',
  '🚀',
  '備份',
  '-1',
  '1e999',
  'null',
  'x'.repeat(300),
  '語'.repeat(1000),
];
const TIMES = ['2026-01-31', '0000-01-01', '9999-12-31', '2026-02-30'];
const NUMBERS = [0, -1, 1, 2, 1.5, 2 ** 31, 2 ** 53 - 1, 1e308];

const anyText = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.string({ unit: 'grapheme' }),
  fc.stringMatching(/^[a-z]{8,12}$/),
);
const anyJson = fc.oneof(anyText, fc.constantFrom(...NUMBERS), fc.jsonValue({ maxDepth: 2 }));

function mostly<A, B>(usual: fc.Arbitrary<A>, rare: fc.Arbitrary<B>, weight: number): fc.Arbitrary<A | B> {
  return fc.oneof({ arbitrary: usual, weight }, { arbitrary: rare, weight: 1 });
}

function text(schema: Schema): fc.Arbitrary<string> {
  if (schema.format === 'date') return fc.constantFrom(...TIMES);
  if (schema.format === 'date-time')
    return fc.constantFrom(...TIMES.flatMap((day) => [`${day}T00:00:00Z`, `${day}T23:59:59+23:59`]));
  if (schema.format === 'email') return fc.stringMatching(/^[a-z]{1,9}@example\.com$/);
  return mostly(anyText, fc.constant('語'.repeat(Math.min(schema.maxLength ?? 1, 3000))), 9);
}

function object(schema: Schema, context: Context): fc.Arbitrary<unknown> {
  const { properties, additionalProperties: rest, required = [] } = schema;
  if (!properties)
    return fc.dictionary(anyText, typeof rest === 'object' ? valueFor(rest, '', context) : anyJson, {
      maxKeys: 3,
    });
  const fields = Object.entries(properties).map(([name, inner]) => {
    const value = valueFor(inner, name, context);
    return [
      name,
      required.includes(name) ? value : fc.oneof(value, fc.constant(undefined), fc.constant(undefined)),
    ] as const;
  });
  return fc.record(Object.fromEntries(fields));
}

function fitting(schema: Schema, field: string, context: Context): fc.Arbitrary<unknown> {
  const choices =
    schema.anyOf ??
    schema.oneOf ??
    (Array.isArray(schema.type) && schema.type.map((type) => ({ ...schema, type })));
  if (schema.$ref) return fitting(context.schemas[schema.$ref.split('/').at(-1)!]!, field, context);
  if (choices) return fc.oneof(...choices.map((choice) => fitting(choice, field, context)));
  if (schema.enum || 'const' in schema) return fc.constantFrom(...(schema.enum ?? [schema.const]));
  if (schema.type === 'array')
    return fc.array(valueFor(schema.items ?? {}, field, context), {
      minLength: schema.minItems,
      maxLength: 3,
    });
  if (schema.type === 'object') return object(schema, context);
  if (schema.type === 'boolean') return fc.boolean();
  if (schema.type === 'null') return fc.constant(null);
  if (schema.type === 'integer' || schema.type === 'number') {
    return mostly(
      fc.integer({ min: 1, max: 3 }),
      fc.constantFrom(schema.minimum ?? 0, schema.maximum ?? 0, ...NUMBERS),
      2,
    );
  }
  if (schema.type !== 'string') return anyJson;
  const known = context.known(field);
  return known.length > 0 ? mostly(fc.constantFrom(...known), text(schema), 6) : text(schema);
}

/** Mostly values that fit the schema, since only those get past validation; now and then anything. */
export function valueFor(schema: Schema, field: string, context: Context): fc.Arbitrary<unknown> {
  return field === 'host'
    ? fc.constant(context.modelServer)
    : mostly(fitting(schema, field, context), anyJson, 25);
}
