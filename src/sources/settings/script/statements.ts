import type * as Ast from '@babel/types';
import { itemsOf } from './members';
import { bind } from './patterns';
import type { Scope } from './scope';
import { spoil } from './spoil';
import { Callable, isFields, newFields, truthOf, UNKNOWN } from './unknown';

/** How a statement ends, unless it leads on to the next. */
type Exit = { returned: unknown } | 'break' | 'continue' | undefined;

export function functionOf(node: Ast.Function, outer: Scope): Callable {
  return new Callable((args) => {
    if (node.generator || !outer.budget.spend(1)) return UNKNOWN;
    const scope = outer.inner();
    node.params.forEach((parameter, index) =>
      parameter.type === 'RestElement'
        ? bind(parameter.argument, args.slice(index), scope)
        : bind(parameter, args[index], scope),
    );
    if (node.body.type !== 'BlockStatement') return scope.evaluate(node.body);
    const exit = follow(node.body, scope);
    return typeof exit === 'object' ? exit.returned : undefined;
  });
}

function skipped(node: Ast.Node, scope: Scope): Exit {
  return spoil([node], scope) ? { returned: UNKNOWN } : undefined;
}

export function hoist(nodes: (Ast.Node | null | undefined)[], scope: Scope): void {
  for (const node of nodes)
    if (node?.type === 'FunctionDeclaration' && node.id) scope.declare(node.id.name, functionOf(node, scope));
}

function block(nodes: Ast.Statement[], scope: Scope): Exit {
  hoist(nodes, scope);
  for (const node of nodes) {
    const exit = follow(node, scope);
    if (exit) return exit;
  }
  return undefined;
}

function loop(node: Ast.ForOfStatement | Ast.ForInStatement, scope: Scope): Exit {
  const source = scope.evaluate(node.right);
  const list = node.type === 'ForInStatement' ? isFields(source) && Object.keys(source) : source;
  const pattern = node.left.type === 'VariableDeclaration' ? node.left.declarations[0]?.id : node.left;
  if (!Array.isArray(list) || !pattern) return skipped(node, scope);
  for (const item of itemsOf(list, scope.budget)) {
    if (!scope.budget.spend(1)) return { returned: UNKNOWN };
    const inner = scope.inner();
    bind(pattern, item, inner);
    const exit = follow(node.body, inner);
    if (exit && exit !== 'continue') return exit === 'break' ? undefined : exit;
  }
  return undefined;
}

function choice(node: Ast.SwitchStatement, scope: Scope): Exit {
  const value = scope.evaluate(node.discriminant);
  if (truthOf(value) === undefined) return skipped(node, scope);
  const matched = node.cases.findIndex(({ test }) => test && scope.evaluate(test) === value);
  const start = matched < 0 ? node.cases.findIndex(({ test }) => !test) : matched;
  const body = start < 0 ? [] : node.cases.slice(start).flatMap(({ consequent }) => consequent);
  const exit = block(body, scope.inner());
  return exit === 'break' ? undefined : exit;
}

function enumeration({ id, members }: Ast.TSEnumDeclaration, scope: Scope): void {
  const fields = newFields();
  members.forEach(({ id: key, initializer }, index) => {
    fields[key.type === 'Identifier' ? key.name : key.value] = initializer
      ? scope.evaluate(initializer)
      : index;
  });
  scope.declare(id.name, fields);
}

function step(node: Ast.Statement, scope: Scope): Exit {
  switch (node.type) {
    case 'VariableDeclaration':
      for (const { id, init } of node.declarations) bind(id, init ? scope.evaluate(init) : undefined, scope);
      return undefined;
    case 'TSEnumDeclaration':
      return void enumeration(node, scope);
    case 'ExpressionStatement':
      return void scope.evaluate(node.expression);
    case 'ReturnStatement':
      return { returned: node.argument ? scope.evaluate(node.argument) : undefined };
    case 'BreakStatement':
      return 'break';
    case 'ContinueStatement':
      return 'continue';
    case 'BlockStatement':
      return block(node.body, scope.inner());
    case 'TryStatement':
      return follow(node.block, scope);
    case 'IfStatement': {
      const truth = truthOf(scope.evaluate(node.test));
      const branch = truth ? node.consequent : node.alternate;
      if (truth === undefined) return skipped(node, scope);
      return branch ? follow(branch, scope) : undefined;
    }
    case 'SwitchStatement':
      return choice(node, scope);
    case 'ForOfStatement':
    case 'ForInStatement':
      return loop(node, scope);
    case 'ForStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      return skipped(node, scope);
    default:
      return undefined;
  }
}

export function follow(node: Ast.Statement, scope: Scope): Exit {
  return scope.budget.nested<Exit>(() => step(node, scope), { returned: UNKNOWN });
}
