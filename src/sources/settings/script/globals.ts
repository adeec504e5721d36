import { posix } from 'node:path';
import { follow, parentOf } from '../../paths';
import { evaluate } from './expressions';
import { entriesOf, itemsOf, setMember } from './members';
import { type Budget, Scope } from './scope';
import { settle } from './settle';
import { Callable, type Fields, isPrimitive, newFields, truthOf, UNKNOWN, Unknown } from './unknown';

/** What a script takes for the source's place on disk. */
const TOP = '/<source>';

/** The file or folder that a path in the settings means, counted from `folder` unless the script made it absolute. */
export function scriptPath(folder: string, value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  if (value.startsWith(TOP)) return follow('', value.slice(TOP.length)) ?? undefined;
  return value.startsWith('/') ? undefined : (follow(folder, value) ?? undefined);
}

export function recordOf(entries: Fields): Fields {
  return Object.assign(newFields(), entries);
}

/** An object of which only these members are known. */
function partial(members: Fields): Callable {
  const known = new Callable(() => UNKNOWN);
  Object.assign(known.members, members);
  return known;
}

/** A function that gives an unknown for any unknown. */
function pure(read: (...args: unknown[]) => unknown): Callable {
  return new Callable((args) =>
    args.some((arg) => arg instanceof Unknown) ? UNKNOWN : read(...args.slice(0, 100)),
  );
}

function ofTexts(budget: Budget, read: (...texts: string[]) => unknown): Callable {
  return pure((...args) =>
    args.length > 0 && args.every((arg) => typeof arg === 'string' && budget.spendOn(arg))
      ? read(...(args as string[]))
      : UNKNOWN,
  );
}

/** As `path.resolve`, but what is relative stays so: a generator starts in the folder of its site. */
function resolve(...parts: string[]): string {
  return posix.join(
    ...parts.slice(
      Math.max(
        0,
        parts.findLastIndex((part) => part.startsWith('/')),
      ),
    ),
  );
}

function parseJson(text: string): unknown {
  try {
    return settle(JSON.parse(text));
  } catch {
    return UNKNOWN;
  }
}

/** The parts of Node's own modules that only put paths together, or read a JSON file through `jsonText`. */
export function builtInModule(
  name: string,
  scope: Scope,
  jsonText: (path: string) => unknown,
): Callable | undefined {
  const { budget } = scope;
  switch (name.replace(/^node:/, '')) {
    case 'fs':
      return partial({ readFileSync: pure((path) => (typeof path === 'string' ? jsonText(path) : UNKNOWN)) });
    case 'path':
      return partial({
        join: ofTexts(budget, (...parts) => posix.join(...parts)),
        resolve: ofTexts(budget, resolve),
        dirname: ofTexts(budget, (path) => posix.dirname(path)),
      });
    case 'url':
      return partial({ fileURLToPath: pure((url) => url) });
    case 'module':
      return partial({ createRequire: new Callable(() => scope.get('import()')) });
    default:
      return undefined;
  }
}

function objectFunctions(budget: Budget): Fields {
  return recordOf({
    keys: pure((value) => entriesOf(value, budget).map(([key]) => key)),
    values: pure((value) => entriesOf(value, budget).map(([, part]) => part)),
    entries: pure((value) => entriesOf(value, budget)),
    freeze: pure((value) => value),
    fromEntries: pure((pairs) => {
      const fields = newFields();
      for (const pair of itemsOf(pairs, budget)) if (Array.isArray(pair)) setMember(fields, pair[0], pair[1]);
      return fields;
    }),
    assign: new Callable(([target, ...sources]) => {
      for (const source of sources)
        for (const [key, value] of entriesOf(source, budget)) setMember(target, key, value);
      return target;
    }),
  });
}

/** The names that a script at `path` has without declaring them. The environment says only that this is a build for production. */
export function globalScope(path: string, budget: Budget, load: (name: string) => unknown): Scope {
  const [file, folder] = [`${TOP}/${path}`, posix.join(TOP, parentOf(path))];
  const require = ofTexts(budget, load);
  require.members.resolve = ofTexts(budget, (name) =>
    name.startsWith('.') ? posix.join(folder, name) : name,
  );
  const globals: Fields = {
    undefined,
    require,
    'import()': require,
    'import.meta': recordOf({ url: file, dirname: folder, env: newFields() }),
    __dirname: folder,
    __filename: file,
    process: recordOf({ env: recordOf({ NODE_ENV: 'production' }), argv: [], cwd: pure(() => '.') }),
    Object: objectFunctions(budget),
    Array: recordOf({
      isArray: pure(Array.isArray),
      from: pure((list, map) => (Array.isArray(list) && !map ? itemsOf(list, budget) : UNKNOWN)),
    }),
    Promise: recordOf({ resolve: pure((value) => value), all: pure((list) => list) }),
    JSON: recordOf({ parse: ofTexts(budget, parseJson) }),
    Number: pure((value) => (isPrimitive(value) ? Number(value) : UNKNOWN)),
    Boolean: new Callable(([value]) => truthOf(value) ?? UNKNOWN),
    String: pure((value) => (isPrimitive(value) ? String(value) : UNKNOWN)),
    URL: ofTexts(budget, (to, from) => (from?.startsWith(TOP) ? resolve(posix.dirname(from), to) : UNKNOWN)),
  };
  const scope = new Scope(budget, evaluate);
  for (const [name, value] of Object.entries(globals)) scope.declare(name, value);
  return scope.inner();
}
