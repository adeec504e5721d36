import { headingId } from '../../../../markdown';
import { openingTag } from '../../../mdx/markup';
import { asList, asRecord, asText } from '../../../values';
import type { Fields } from '../settings';
import { resolved } from './description';

const DEEPEST = 4;
const MOST_FIELDS = 500;

function valuesOf(list: unknown): string[] {
  return asList(list)
    .filter((value) => typeof value !== 'object')
    .map(String);
}

/** The id that links to the site give a field. */
export function fieldId(place: string, name: unknown): string {
  return headingId(`${place} ${String(name).replace(/(?<=[a-z])(?=[A-Z])|[_.]/g, ' ')}`);
}

/** Writes the schemas of one page as the fields that an author would write. */
export class FieldWriter {
  /** Whether a schema was too large to show whole. */
  isCut = false;
  private room = MOST_FIELDS;
  private merges = MOST_FIELDS * 40;

  constructor(private readonly description: Fields) {}

  /** The properties of an object, or of the items of a list. `above` are the properties that these lie in. */
  properties(value: unknown, above: unknown[] = [], place?: string): string[] {
    const outer = this.merged(value);
    const schema = outer.items ? this.merged(outer.items) : outer;
    const required = asList(schema.required);
    return Object.entries(asRecord(schema.properties)).flatMap(([name, property]) =>
      this.field(
        { name, required: required.includes(name), id: place && fieldId(place, name) },
        property,
        above,
      ),
    );
  }

  field(marks: Fields, value: unknown, above: unknown[] = []): string[] {
    if (this.room-- <= 0) return ((this.isCut = true), []);
    const { description, ...props } = marks;
    const schema = this.merged(value);
    const [name, options] = [
      props.name ? 'ResponseField' : 'ParamField',
      valuesOf(schema.enum).slice(0, 100),
    ];
    const stated = {
      type: this.typeOf(schema),
      default: valuesOf([schema.default ?? null])[0],
      deprecated: schema.deprecated,
    };
    const inner =
      above.includes(value) || above.length >= DEEPEST ? [] : this.properties(value, [...above, value]);
    const body = [
      asText(description) ?? asText(schema.description),
      options.length > 0 &&
        `One of ${options.map((option) => `\`${option.replaceAll('`', "'")}\``).join(', ')}.`,
      inner.length > 0 && ['<Expandable title="Properties">', ...inner, '</Expandable>'].join('\n'),
    ].filter(Boolean);
    const tag = openingTag(name, { ...props, ...stated }, body.length === 0);
    return [body.length === 0 ? tag : `${tag}\n${body.join('\n\n')}\n</${name}>`];
  }

  private typeOf(schema: Fields): string {
    const own = valuesOf([schema.type ?? null].flat()).join(' | ');
    if (!schema.items) return own || (schema.properties ? 'object' : '');
    return `${valuesOf([this.merged(schema.items).type ?? 'object'].flat()).join(' | ')}[]`;
  }

  /** One schema with all that its parts and alternatives say. Only a part can make a property required. */
  private merged(value: unknown, depth = 0): Fields {
    const schema = resolved(value, this.description);
    const [parts, choices] = [asList(schema.allOf), [...asList(schema.oneOf), ...asList(schema.anyOf)]];
    if (
      parts.length + choices.length === 0 ||
      depth > DEEPEST ||
      (this.merges -= parts.length + choices.length) < 0
    )
      return schema;
    const all = [...parts, ...choices].map((part) => this.merged(part, depth + 1));
    return {
      ...Object.fromEntries(all.toReversed().flatMap((part) => Object.entries(part))),
      type: [...new Set(all.flatMap(({ type }) => type ?? []))],
      ...schema,
      properties: Object.fromEntries(
        [...all, schema].flatMap(({ properties }) => Object.entries(asRecord(properties))),
      ),
      required: [...all.slice(0, parts.length), schema].flatMap(({ required }) => asList(required)),
    };
  }
}
