import { call, itemsOf } from './members';
import type { Budget } from './scope';
import { isPrimitive, truthOf, UNKNOWN, Unknown } from './unknown';

type Method<T> = (self: T, args: unknown[], budget: Budget) => unknown;

/** These take and give only plain values, and none takes a pattern, so the language's own can answer. */
const TEXT_METHODS = new Set(
  `at charAt concat endsWith includes indexOf localeCompare replace replaceAll slice split startsWith substring
  toLowerCase toString toUpperCase trim trimEnd trimStart`.split(/\s+/),
);

function mapped(list: unknown[], [callback]: unknown[]): unknown[] {
  return [...list].map((item, index) => call(callback, [item, index, list]));
}

function flat(list: unknown[], budget: Budget): unknown[] {
  return list.flatMap((item) => (Array.isArray(item) ? itemsOf(item, budget) : [item]));
}

function join(list: unknown[], [separator = ',']: unknown[], budget: Budget): unknown {
  if (!list.every(isPrimitive) || typeof separator !== 'string') return UNKNOWN;
  return list.every((item) => budget.spendOn(`${item}`) && budget.spendOn(separator))
    ? list.join(separator)
    : UNKNOWN;
}

function sort(list: unknown[], [compare]: unknown[]): unknown[] {
  if (compare === undefined) return list.every(isPrimitive) ? list.sort() : list;
  return list.sort((a, b) => {
    const order = call(compare, [a, b]);
    return typeof order === 'number' ? order : 0;
  });
}

function bound(value: unknown): number | undefined {
  return typeof value === 'number' ? value : undefined;
}

const LIST_METHODS = new Map<string, Method<unknown[]>>(
  Object.entries<Method<unknown[]>>({
    at: (list, [index]) => list.at(bound(index) ?? list.length),
    concat: (list, args, budget) => [...list, ...flat(args, budget)],
    // What may belong stays.
    filter: (list, [test]) => list.filter((item, index) => truthOf(call(test, [item, index])) !== false),
    find: (list, [test]) => list.find((item) => truthOf(call(test, [item]))),
    flat: (list, _, budget) => flat(list, budget),
    flatMap: (list, args, budget) => flat(mapped(list, args), budget),
    forEach: (list, args) => void mapped(list, args),
    includes: (list, [item]) => (item instanceof Unknown ? UNKNOWN : list.includes(item)),
    join,
    map: mapped,
    push: (list, args) => args.forEach((item) => list.push(item)),
    reduce: (list, [step, ...start]) =>
      [...start, ...list, ...(start.length + list.length > 0 ? [] : [UNKNOWN])].reduce((sum, item, index) =>
        call(step, [sum, item, index - start.length]),
      ),
    reverse: (list) => list.reverse(),
    slice: (list, [start, end]) => list.slice(bound(start), bound(end)),
    some: (list, args) => mapped(list, args).some(truthOf),
    sort,
    unshift: (list, args) => [...args, ...list].forEach((item, index) => (list[index] = item)),
  }),
);

function textMethod(text: string, name: string, args: unknown[], budget: Budget): unknown {
  if (!TEXT_METHODS.has(name) || args.length > 8 || !args.every(isPrimitive)) return UNKNOWN;
  const added = args.reduce<number>((sum, arg) => sum + String(arg).length, 1);
  // A replacement can repeat the whole text at each of its characters.
  const worst = name.startsWith('replace')
    ? text.length * added * (String(args[1]).includes('$') ? text.length : 1)
    : text.length * (name === 'split' ? 16 : 1) + added;
  if (!budget.spend(worst / 16)) return UNKNOWN;
  const method = Reflect.get(String.prototype, name) as (...values: unknown[]) => unknown;
  return method.apply(text, name === 'localeCompare' ? args.slice(0, 1) : args);
}

/** One of the few operations on a text or a list that can be followed without running anything. */
export function callMethod(self: string | unknown[], name: string, args: unknown[], budget: Budget): unknown {
  if (typeof self === 'string') return textMethod(self, name, args, budget);
  const method = LIST_METHODS.get(name);
  return method && budget.spendOn(name === 'push' ? args : self) ? method(self, args, budget) : UNKNOWN;
}
