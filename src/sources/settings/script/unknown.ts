/** A value that only running the script would give. It has no fields, so it reads as an empty record. */
export class Unknown {}

export const UNKNOWN = Object.freeze(new Unknown());

/** Something from outside the source, such as a package's function, or what a call to it gives. */
export class Outside extends Unknown {
  readonly #module: string | undefined;
  readonly #name: string;
  readonly #args: unknown[] | undefined;

  constructor(module: string | undefined, name: string, args?: unknown[]) {
    super();
    this.#module = module;
    this.#name = name;
    this.#args = args;
  }

  /** The package that it is imported from. A global has none. */
  get module(): string | undefined {
    return this.#module;
  }

  /** The name that it is exported under: `default` for a default export, or for the package itself. */
  get name(): string {
    return this.#name;
  }

  /** Its arguments, if it was called. */
  get args(): unknown[] | undefined {
    return this.#args;
  }
}

/** A function of the script's own, or one of the few that are built in. */
export class Callable extends Unknown {
  readonly members = newFields();

  constructor(readonly call: (args: unknown[]) => unknown) {
    super();
  }
}

export type Fields = Record<string, unknown>;

/** Without a prototype, `__proto__` and `constructor` are keys like any other. */
export function newFields(): Fields {
  return Object.create(null) as Fields;
}

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Unknown);
}

export function isPrimitive(value: unknown): value is string | number | boolean | null | undefined {
  return typeof value !== 'object' || value === null;
}

/** Undefined where it cannot be told. */
export function truthOf(value: unknown): boolean | undefined {
  return value instanceof Unknown ? value instanceof Callable || undefined : Boolean(value);
}

/** The settings inside wrappers such as `withMermaid(…)`. Any other value as it is. */
export function unwrapped(value: unknown): unknown {
  let inner = value;
  while (inner instanceof Outside && inner.args?.length) inner = inner.args[0];
  return isFields(inner) ? inner : value;
}

/** Whether any part of a value that `readScript` gave is unknown. */
export function holdsUnknown(value: unknown): boolean {
  return (
    value instanceof Unknown || (!isPrimitive(value) && Object.values(value as Fields).some(holdsUnknown))
  );
}
