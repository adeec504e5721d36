import { BUILT_INS, extend, memberOf, update } from './methods';
import { percentFormat, readString } from './strings';
import {
  type Frame,
  itemsOf,
  Module,
  type Names,
  type Node,
  partsOf,
  shown,
  splitAt,
  textOf,
  truthOf,
  type Value,
} from './values';

function lookUp(name: string, frame: Names | undefined): Value {
  if (!frame) return BUILT_INS.get(name);
  return frame.names.has(name) ? frame.names.get(name) : lookUp(name, frame.outer);
}

/** The comma-separated items between a node's brackets. */
function bracketed(node: Node): Node[][] {
  return splitAt(partsOf(node).slice(1, -1), ',');
}

function listOf(items: Node[][], frame: Frame): Value[] {
  const list: Value[] = [];
  for (const [first, spread] of items) {
    if (spread) extend(list, evaluate(spread, frame), frame.budget);
    else list.push(evaluate(first, frame));
  }
  return list;
}

function dictionaryOf(node: Node, frame: Frame): Value {
  const map = new Map<string, Value>();
  for (const [key, spread, value] of bracketed(node)) {
    if (value) map.set(shown(evaluate(key, frame)), evaluate(value, frame));
    else update(map, evaluate(spread, frame));
  }
  return map;
}

function call([callee, list]: Node[], frame: Frame): Value {
  const called = evaluate(callee, frame);
  if (typeof called !== 'function' || !list) return undefined;
  const named = new Map<string, Value>();
  const positional: Node[][] = [];
  for (const parts of bracketed(list)) {
    if (parts[1]?.name === 'AssignOp') named.set(textOf(parts[0], frame), evaluate(parts[2], frame));
    else if (textOf(parts[0], frame) === '**') update(named, evaluate(parts[1], frame));
    else if (parts.length > 2) return undefined;
    else positional.push(parts);
  }
  return called(listOf(positional, frame), named);
}

/** The key in `a[key]`. A slice or several give none. */
export function keyOf(subscript: Node | undefined, frame: Frame): Value {
  const [key, ...others] = subscript ? bracketed(subscript).flat() : [];
  return others.length === 0 ? evaluate(key, frame) : undefined;
}

function member([object, opening, key]: Node[], frame: Frame): Value {
  const owner = evaluate(object, frame);
  frame.budget.spend(sizeOf(owner));
  if (opening?.name === '.') return memberOf(owner, textOf(key, frame), frame.budget);
  const index = keyOf(opening, frame);
  if (owner instanceof Map) return owner.get(shown(index));
  return Array.isArray(owner) && typeof index === 'number' ? owner.at(index) : undefined;
}

export function operate(left: Value, operator: string, right: Value, { budget }: Frame): Value {
  if (operator === 'or') return truthOf(left) ? left : right;
  if (operator === 'and') return truthOf(left) === true ? right : left;
  // What is not known, such as a build's tags, counts as empty.
  if (operator.endsWith('in'))
    return (
      (typeof right === 'string' ? right.includes(shown(left)) : itemsOf(right).includes(left)) ===
      (operator === 'in')
    );
  if (operator === '%' && typeof left === 'string') return percentFormat(left, right, budget);
  const divide = operator === '/' && left instanceof Module && left.names.get('__truediv__');
  if (typeof divide === 'function') return divide([right], new Map());
  if (operator === '|' && left instanceof Map) return update(new Map(left), right);
  if (operator === '+') {
    if (Array.isArray(left) || Array.isArray(right)) return extend(extend([], left, budget), right, budget);
    return typeof left === 'string' || typeof right === 'string' ? shown(left) + shown(right) : undefined;
  }
  if (left === undefined || right === undefined) return undefined;
  return /^(?:==|is)$/.test(operator)
    ? left === right
    : /^(?:!=|is not)$/.test(operator)
      ? left !== right
      : undefined;
}

function sizeOf(value: Value): number {
  if (typeof value === 'string' || Array.isArray(value)) return value.length;
  return value instanceof Map ? value.size : 0;
}

function valueOf(node: Node, frame: Frame): Value {
  const parts = partsOf(node);
  const part = (index: number): Value => evaluate(parts[index], frame);
  switch (node.name) {
    case 'String':
    case 'FormatString':
      return readString(node, frame, (inner) => evaluate(inner, frame));
    case 'ContinuedString':
      return parts.map((_, index) => shown(part(index))).join('');
    case 'Number':
      return Number(textOf(node, frame));
    case 'Boolean':
      return textOf(node, frame) === 'True';
    case 'None':
      return null;
    case 'VariableName':
      return lookUp(textOf(node, frame), frame);
    case 'ParenthesizedExpression':
      return part(1);
    case 'ArrayExpression':
    case 'TupleExpression':
    case 'SetExpression':
      return listOf(bracketed(node), frame);
    case 'DictionaryExpression':
      return dictionaryOf(node, frame);
    case 'CallExpression':
      return call(parts, frame);
    case 'MemberExpression':
      return member(parts, frame);
    case 'ConditionalExpression':
      return part(truthOf(part(2)) ? 0 : 4);
    case 'UnaryExpression': {
      const truth = parts[0]?.name === 'not' ? truthOf(part(1)) : undefined;
      return truth === undefined ? undefined : !truth;
    }
    case 'BinaryExpression':
      return operate(
        part(0),
        parts
          .slice(1, -1)
          .map((word) => textOf(word, frame))
          .join(' '),
        part(parts.length - 1),
        frame,
      );
    default:
      return undefined;
  }
}

export function evaluate(node: Node | undefined, frame: Frame): Value {
  const value = node && frame.budget.nested(() => valueOf(node, frame));
  frame.budget.spend(sizeOf(value));
  return value;
}

/** One expression, or several with commas between them. */
export function evaluateAll(parts: Node[], frame: Frame): Value {
  return parts.length > 1 ? listOf(splitAt(parts, ','), frame) : evaluate(parts[0], frame);
}
