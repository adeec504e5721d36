import { braceFormat } from './strings';
import { type Budget, type Callable, itemsOf, Module, shown, type Value } from './values';

type Methods = Record<string, Callable>;

function textMethods(text: string, budget: Budget): Methods {
  const joined = (parts: string[], between: string): string => {
    budget.spend(parts.reduce((sum, part) => sum + part.length + between.length, 0));
    return parts.join(between);
  };
  return {
    format: (positional, named) => braceFormat(text, positional, named, budget),
    join: ([items]) => (Array.isArray(items) ? joined(items.map(shown), text) : undefined),
    replace: ([old, fresh]) => joined(text.split(shown(old)), shown(fresh)),
    split: ([at]) => text.split(typeof at === 'string' ? at : /\s+/),
    strip: ([signs]) => (signs === undefined ? text.trim() : undefined),
    lower: () => text.toLowerCase(),
    upper: () => text.toUpperCase(),
  };
}

export function extend(list: Value[], more: Value, budget: Budget): Value[] {
  const items = [...itemsOf(more)];
  budget.spend(items.length);
  for (const item of items) list.push(item);
  return list;
}

export function update(map: Map<string, Value>, ...others: Value[]): Map<string, Value> {
  for (const other of others) if (other instanceof Map) for (const [key, value] of other) map.set(key, value);
  return map;
}

function methodsOf(owner: Value, budget: Budget): Methods {
  if (typeof owner === 'string') return textMethods(owner, budget);
  if (Array.isArray(owner))
    return {
      append: ([item]) => void owner.push(item),
      insert: ([at, item]) => void owner.splice(typeof at === 'number' ? at : 0, 0, item),
      extend: ([more]) => void extend(owner, more, budget),
      remove: ([item]) => void (owner.includes(item) && owner.splice(owner.indexOf(item), 1)),
    };
  if (!(owner instanceof Map)) return {};
  return {
    get: ([key, fallback = null]) => (owner.has(shown(key)) ? owner.get(shown(key)) : fallback),
    update: ([other], named) => void update(owner, other, named),
    items: () => [...owner],
  };
}

export function memberOf(owner: Value, name: string, budget: Budget): Value {
  if (owner instanceof Module) return owner.names.get(name);
  const methods = methodsOf(owner, budget);
  return Object.hasOwn(methods, name) ? methods[name] : undefined;
}

export const BUILT_INS = new Map<string, Value>([
  ['dict', ([other], named) => update(new Map(), other, named)],
  ['list', ([items]) => (items === undefined ? undefined : [...itemsOf(items)])],
  ['str', ([value]) => (value === undefined ? undefined : shown(value))],
]);

/** The environment is always empty, so a setting that reads it takes its default. */
export function standardModule(name: string, osPath: Value): Module | undefined {
  const getenv: Callable = ([, fallback = null]) => fallback;
  const modules: Record<string, [string, Value][]> = {
    os: [
      ['environ', new Map()],
      ['getenv', getenv],
      ['path', osPath],
    ],
    textwrap: [['dedent', ([text]) => text]],
  };
  return Object.hasOwn(modules, name) ? new Module(new Map(modules[name])) : undefined;
}
