import { evaluate, evaluateAll, keyOf, operate } from './expressions';
import { update } from './methods';
import {
  type Callable,
  type Frame,
  itemsOf,
  type Node,
  partsOf,
  shown,
  splitAt,
  textOf,
  truthOf,
  type Value,
} from './values';

/** What a `return` gave. */
type Outcome = { value: Value } | undefined;

function assign(targets: Node[], value: Value, frame: Frame): void {
  const [target, ...others] = targets.filter(({ name }) => name !== 'TypeDef' && name !== ',');
  if (!target) return;
  if (others.length > 0)
    [target, ...others].forEach((one, index) => assign([one], itemsOf(value)[index], frame));
  else if (target.name === 'VariableName') frame.names.set(textOf(target, frame), value);
  else if (target.name === 'MemberExpression') {
    const [object, subscript] = partsOf(target);
    const owner = evaluate(object, frame);
    if (owner instanceof Map) owner.set(shown(keyOf(subscript, frame)), value);
  }
}

function define(node: Node, frame: Frame): void {
  const list = node.getChild('ParamList');
  const parameters = list ? splitAt(partsOf(list).slice(1, -1), ',') : [];
  const called: Callable = (positional, named) => {
    const names = new Map<string, Value>();
    parameters.forEach((parts, index) => {
      const name = textOf(parts[0], frame);
      const fallback = parts.at(-2)?.name === 'AssignOp' ? evaluate(parts.at(-1), frame) : undefined;
      names.set(
        name,
        index < positional.length ? positional[index] : named.has(name) ? named.get(name) : fallback,
      );
    });
    return follow(node.getChild('Body'), { ...frame, names, outer: frame })?.value;
  };
  frame.names.set(textOf(node.getChild('VariableName') ?? undefined, frame), called);
}

function importNames(node: Node, frame: Frame): void {
  const words = partsOf(node).map((part) => textOf(part, frame));
  const at = words.indexOf('import');
  const from = at > 0 ? words.slice(1, at).join('') : undefined;
  const module = from === undefined ? undefined : frame.load(from);
  for (const item of words
    .slice(at + 1)
    .join(' ')
    .replace(/[()]/g, '')
    .split(',')) {
    const [name = '', alias] = item.split(' as ').map((part) => part.replaceAll(' ', ''));
    if (name === '*') update(frame.names, module?.names);
    else if (from === undefined) {
      // `import os.path` names only `os`.
      const bound = alias ? name : (name.split('.', 1)[0] ?? name);
      frame.names.set(alias ?? bound, frame.load(bound));
    } else
      frame.names.set(
        alias ?? name,
        module?.names.get(name) ?? frame.load(`${from.replace(/\.$/, '')}.${name}`),
      );
  }
}

/** A condition that cannot be told counts as false, as it mostly is in a plain build. */
function branchOf(parts: Node[], frame: Frame): Node | undefined {
  return parts.find(
    ({ name }, index) =>
      name === 'Body' && (parts[index - 1]?.name === 'else' || truthOf(evaluate(parts[index - 1], frame))),
  );
}

function step(node: Node, frame: Frame): Outcome {
  const parts = partsOf(node);
  switch (node.name) {
    case 'AssignStatement': {
      const sides = splitAt(parts, 'AssignOp');
      const value = evaluateAll(sides.pop() ?? [], frame);
      for (const side of sides) assign(side, value, frame);
      return undefined;
    }
    case 'UpdateStatement': {
      const [left, right] = [evaluate(parts[0], frame), evaluateAll(parts.slice(2), frame)];
      return void assign(
        parts.slice(0, 1),
        operate(left, textOf(parts[1], frame).slice(0, -1), right, frame),
        frame,
      );
    }
    case 'ExpressionStatement':
      return void evaluateAll(parts, frame);
    case 'ImportStatement':
      return void importNames(node, frame);
    case 'FunctionDefinition':
      return void define(node, frame);
    case 'ReturnStatement':
      return { value: evaluateAll(parts.slice(1), frame) };
    case 'IfStatement':
      return follow(branchOf(parts, frame), frame);
    case 'WithStatement':
      parts.forEach(({ name }, index) => {
        if (name === 'as')
          assign(parts.slice(index + 1, index + 2), evaluate(parts[index - 1], frame), frame);
      });
      return follow(node.getChild('Body'), frame);
    case 'TryStatement':
      return follow(node.getChild('Body'), frame);
    case 'StatementGroup':
      return follow(node, frame);
    case 'ForStatement': {
      const [targets = [], source = []] = splitAt(
        parts.slice(
          1,
          parts.findIndex(({ name }) => name === 'Body'),
        ),
        'in',
      );
      for (const item of [...itemsOf(evaluateAll(source, frame))]) {
        assign(targets, item, frame);
        const outcome = follow(node.getChild('Body'), frame);
        if (outcome) return outcome;
      }
      return undefined;
    }
    default:
      return undefined;
  }
}

/** Works out what the statements in a file or body give their names. It passes over those that it does not know. */
export function follow(body: Node | null | undefined, frame: Frame): Outcome {
  for (const statement of body ? partsOf(body) : []) {
    const outcome = frame.budget.nested(() => step(statement, frame));
    if (outcome) return outcome;
  }
  return undefined;
}
