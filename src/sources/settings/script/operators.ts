import type { Budget } from './scope';
import { isPrimitive, truthOf, UNKNOWN, Unknown } from './unknown';

type Operation = (a: number, b: number) => unknown;

/** Typed for numbers, and as right for the other plain values. */
const OPERATIONS = new Map<string, Operation>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['<', (a, b) => a < b],
  ['<=', (a, b) => a <= b],
  ['>', (a, b) => a > b],
  ['>=', (a, b) => a >= b],
]);

export function binary(operator: string, left: unknown, right: unknown, budget: Budget): unknown {
  if (left instanceof Unknown || right instanceof Unknown) return UNKNOWN;
  if (![left, right].every((side) => typeof side !== 'string' || side.length < 256 || budget.spendOn(side)))
    return UNKNOWN;
  if (/^[!=]==?$/.test(operator)) {
    const isSame = operator.length === 3 ? left === right : (left ?? null) === (right ?? null);
    return isSame === operator.startsWith('=');
  }
  const operation = OPERATIONS.get(operator);
  return operation && isPrimitive(left) && isPrimitive(right)
    ? operation(left as number, right as number)
    : UNKNOWN;
}

export function logical(operator: string, left: unknown, right: () => unknown): unknown {
  const truth = truthOf(left);
  if (truth === undefined) return left;
  if (operator === '??') return left ?? right();
  return truth === (operator === '&&') ? right() : left;
}

export function unary(operator: string, value: unknown): unknown {
  if (value instanceof Unknown) return UNKNOWN;
  if (operator === '!') return !value;
  if (operator === 'typeof') return typeof value;
  if (operator === '-' && typeof value === 'number') return -value;
  if (operator === '+' && isPrimitive(value)) return Number(value);
  return operator === 'void' ? undefined : UNKNOWN;
}
