/** A piece of SQL whose values are always bound, never spliced into the text. */
export class Sql {
  constructor(
    private readonly strings: readonly string[],
    private readonly parts: readonly unknown[],
  ) {}

  compile(values: unknown[] = []): { text: string; values: unknown[] } {
    let text = this.strings[0] ?? '';
    this.parts.forEach((part, index) => {
      text += part instanceof Sql ? part.compile(values).text : `$${values.push(part)}`;
      text += this.strings[index + 1] ?? '';
    });
    return { text, values };
  }
}

export function sql(strings: TemplateStringsArray, ...parts: unknown[]): Sql {
  return new Sql(strings, parts);
}

/** SQL text written in the source, such as an alias or a column's name. Never a caller's input. */
export function raw(text: string): Sql {
  return new Sql([text], []);
}

export function join(pieces: readonly Sql[], separator = ', '): Sql {
  return new Sql(['', ...pieces.map((_, index) => (index < pieces.length - 1 ? separator : ''))], pieces);
}

/** The conditions that are present, joined by AND; `true` when there are none. */
export function all(conditions: readonly (Sql | false | null | undefined)[]): Sql {
  const present = conditions.filter((condition) => condition instanceof Sql);
  return present.length === 0 ? sql`true` : sql`(${join(present, ') AND (')})`;
}

/** Rows of one text column. Postgres cannot see their number, and so keeps one plan of a prepared statement for all. */
export function eachOf(values: readonly (string | number)[]): Sql {
  return sql`jsonb_array_elements_text(${json(values)})`;
}

/** `pg` sends an array as a Postgres array; this sends any value as JSON. */
export function json(value: unknown): Sql {
  return sql`${JSON.stringify(value)}::jsonb`;
}
