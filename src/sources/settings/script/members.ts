import type { Budget } from './scope';
import {
  Callable,
  type Fields,
  isFields,
  isPrimitive,
  Outside,
  UNKNOWN,
  Unknown,
  unwrapped,
} from './unknown';

/** Wrappers that give their settings back, whole or with additions. */
const WRAPPER = /^(?:with|define)[A-Z]/;
const TYPE_HELPER = /^define\w*(?:Config|Theme|Sidebar|Nav)\w*$|^(?:sidebar|navbar)$/;

function seenThrough(value: unknown): unknown {
  return value instanceof Outside && WRAPPER.test(value.name) ? unwrapped(value) : value;
}

export function memberOf(holder: unknown, key: unknown): unknown {
  const value = seenThrough(holder);
  if (!isPrimitive(key)) return UNKNOWN;
  const name = String(key);
  if (value instanceof Outside && !value.args) return new Outside(value.module, name);
  if (value instanceof Callable) return value.members[name] ?? (name === 'default' ? value : UNKNOWN);
  if (value instanceof Unknown) return UNKNOWN;
  return value !== null && value !== undefined && Object.hasOwn(value, name)
    ? (value as Fields)[name]
    : undefined;
}

export function setMember(holder: unknown, key: unknown, value: unknown): void {
  const target = seenThrough(holder);
  if (isFields(target) && isPrimitive(key)) target[String(key)] = value;
  else if (Array.isArray(target) && Number.isInteger(key) && Number(key) >= 0 && Number(key) <= target.length)
    target[Number(key)] = value;
}

/** What spreading a value into a record gives. */
export function entriesOf(value: unknown, budget: Budget): [string, unknown][] {
  const source = seenThrough(value);
  if ((!isFields(source) && !Array.isArray(source)) || !budget.spend(1)) return [];
  const entries = Object.entries(source);
  return budget.spendOn(entries) ? entries : [];
}

/** What spreading a value into a list gives. */
export function itemsOf(value: unknown, budget: Budget): unknown[] {
  return Array.isArray(value) && budget.spendOn(value) ? [...(value as unknown[])] : [UNKNOWN];
}

export function call(callee: unknown, args: unknown[]): unknown {
  if (callee instanceof Callable) return callee.call(args);
  if (!(callee instanceof Outside)) return UNKNOWN;
  const [first] = args;
  if (TYPE_HELPER.test(callee.name) && args.length === 1 && !isPrimitive(first))
    return first instanceof Callable ? first.call([UNKNOWN]) : first;
  return new Outside(callee.module, callee.name, callee.args ? [...args, ...callee.args] : args);
}
