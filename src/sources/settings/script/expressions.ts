import type * as Ast from '@babel/types';
import { call, entriesOf, itemsOf, memberOf } from './members';
import { callMethod } from './methods';
import { binary, logical, unary } from './operators';
import { bind, keyOf } from './patterns';
import type { Scope } from './scope';
import { spoil } from './spoil';
import { functionOf } from './statements';
import { type Fields, isPrimitive, newFields, truthOf, UNKNOWN, Unknown } from './unknown';

type Member = Ast.MemberExpression | Ast.OptionalMemberExpression;

function listOf(nodes: (Ast.Node | null)[], scope: Scope): unknown[] {
  return nodes.flatMap((node) =>
    node?.type === 'SpreadElement'
      ? itemsOf(evaluate(node.argument, scope), scope.budget)
      : [node ? evaluate(node, scope) : undefined],
  );
}

function fieldsOf({ properties }: Ast.ObjectExpression, scope: Scope): Fields {
  const fields = newFields();
  for (const property of properties) {
    if (property.type === 'SpreadElement') {
      for (const [key, value] of entriesOf(evaluate(property.argument, scope), scope.budget))
        fields[key] = value;
      continue;
    }
    const key = keyOf(property, scope);
    if (!isPrimitive(key)) continue;
    fields[String(key)] =
      property.type === 'ObjectMethod' ? functionOf(property, scope) : evaluate(property.value, scope);
  }
  return fields;
}

function nameOf({ property, computed }: Member, scope: Scope): unknown {
  return property.type === 'Identifier' && !computed ? property.name : evaluate(property, scope);
}

function called(
  node: Ast.CallExpression | Ast.OptionalCallExpression | Ast.NewExpression,
  scope: Scope,
): unknown {
  const { callee } = node;
  if (callee.type !== 'MemberExpression' && callee.type !== 'OptionalMemberExpression')
    return call(evaluate(callee, scope), listOf(node.arguments, scope));
  const [self, name] = [evaluate(callee.object, scope), nameOf(callee, scope)];
  const args = listOf(node.arguments, scope);
  if (self instanceof Unknown) spoil(node.arguments, scope);
  if (self === undefined && node.type === 'OptionalCallExpression') return undefined;
  return (typeof self === 'string' || Array.isArray(self)) && typeof name === 'string'
    ? callMethod(self, name, args, scope.budget)
    : call(memberOf(self, name), args);
}

function assigned({ left, operator, right }: Ast.AssignmentExpression, scope: Scope): unknown {
  const [sign, read] = [operator.slice(0, -1), (): unknown => evaluate(right, scope)];
  let value: unknown;
  if (sign === '') value = read();
  else if (['||', '&&', '??'].includes(sign)) value = logical(sign, evaluate(left, scope), read);
  else value = binary(sign, evaluate(left, scope), read(), scope.budget);
  bind(left, value, scope, (name, part) => scope.set(name, part));
  return value;
}

function template({ quasis, expressions }: Ast.TemplateLiteral, scope: Scope): unknown {
  return quasis.reduce<unknown>((text, { value }, index) => {
    const expression = expressions[index];
    const joined = binary('+', text, value.cooked ?? '', scope.budget);
    return expression ? binary('+', joined, evaluate(expression, scope), scope.budget) : joined;
  }, '');
}

function valueOf(node: Ast.Node, scope: Scope): unknown {
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value;
    case 'NullLiteral':
      return null;
    case 'TemplateLiteral':
      return template(node, scope);
    case 'Identifier':
      return scope.get(node.name);
    case 'MetaProperty':
      return scope.get('import.meta');
    case 'Import':
      return scope.get('import()');
    case 'ArrayExpression':
      return listOf(node.elements, scope);
    case 'ObjectExpression':
      return fieldsOf(node, scope);
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return memberOf(evaluate(node.object, scope), nameOf(node, scope));
    case 'CallExpression':
    case 'OptionalCallExpression':
    case 'NewExpression':
      return called(node, scope);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
      return functionOf(node, scope);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
      return evaluate(node.expression, scope);
    case 'AwaitExpression':
      return evaluate(node.argument, scope);
    case 'SequenceExpression':
      return listOf(node.expressions, scope).at(-1);
    case 'ConditionalExpression': {
      const truth = truthOf(evaluate(node.test, scope));
      return truth === undefined ? UNKNOWN : evaluate(truth ? node.consequent : node.alternate, scope);
    }
    case 'LogicalExpression':
      return logical(node.operator, evaluate(node.left, scope), () => evaluate(node.right, scope));
    case 'BinaryExpression':
      return binary(node.operator, evaluate(node.left, scope), evaluate(node.right, scope), scope.budget);
    case 'UnaryExpression':
      return unary(node.operator, evaluate(node.argument, scope));
    case 'AssignmentExpression':
      return assigned(node, scope);
    // Only an MDX page says what an element means.
    case 'JSXElement':
    case 'JSXFragment':
      return call(scope.get('<>'), [node, scope]);
    default:
      return UNKNOWN;
  }
}

export function evaluate(node: Ast.Node, scope: Scope): unknown {
  return scope.budget.nested(() => valueOf(node, scope), UNKNOWN);
}
