import type * as Ast from '@babel/types';
import { evaluate } from '../settings/script/expressions';
import { entriesOf, memberOf } from '../settings/script/members';
import { parseScript } from '../settings/script/parse';
import type { Scope } from '../settings/script/scope';
import { newFields, UNKNOWN } from '../settings/script/unknown';
import { element } from './elements';
import { Markup, type Props } from './markup';

type Element = Ast.JSXElement | Ast.JSXFragment;

/** Undefined if it is no expression. */
export function parseExpression(source: string): Ast.Expression | undefined {
  try {
    const [statement, other] = parseScript(`(${source}\n)`, 'page.jsx').body;
    return statement?.type === 'ExpressionStatement' && !other ? statement.expression : undefined;
  } catch {
    return undefined;
  }
}

function nameOf(node: Ast.JSXOpeningElement['name']): string {
  if (node.type === 'JSXIdentifier') return node.name;
  return node.type === 'JSXMemberExpression'
    ? `${nameOf(node.object)}.${node.property.name}`
    : `${node.namespace.name}:${node.name.name}`;
}

/** What a tag's name stands for. One in lower case is HTML's. */
export function componentOf(name: string, scope: Scope): unknown {
  const [first = '', ...rest] = name.split('.');
  return /^[A-Z]/.test(first) ? rest.reduce(memberOf, scope.get(first)) : undefined;
}

function valueOf(node: Ast.Node, scope: Scope): unknown {
  // As in JSX, a line break beside a tag is no space.
  if (node.type === 'JSXText') {
    const lines = node.value.split('\n');
    const trimmed = lines.map((line, index) => {
      const start = index > 0 ? line.trimStart() : line;
      return index < lines.length - 1 ? start.trimEnd() : start;
    });
    return trimmed.filter(Boolean).join(' ');
  }
  if (node.type !== 'JSXExpressionContainer') return evaluate(node, scope);
  return node.expression.type === 'JSXEmptyExpression' ? '' : evaluate(node.expression, scope);
}

export function propsOf(node: Element, scope: Scope): Props {
  const props = newFields();
  for (const attribute of node.type === 'JSXElement' ? node.openingElement.attributes : []) {
    if (attribute.type === 'JSXAttribute')
      props[nameOf(attribute.name)] = attribute.value ? valueOf(attribute.value, scope) : true;
    else
      for (const [key, value] of entriesOf(evaluate(attribute.argument, scope), scope.budget))
        props[key] = value;
  }
  const children = node.children.map((child) => valueOf(child, scope)).filter((child) => child !== '');
  if (children.length > 0) props.children = children.length === 1 ? children[0] : children;
  return props;
}

/** What the reader of scripts calls for each element that it meets. */
export function readElement(args: unknown[]): unknown {
  const [node, scope] = args as [Element, Scope];
  const name = node.type === 'JSXElement' ? nameOf(node.openingElement.name) : '';
  const made = element(name, componentOf(name, scope), propsOf(node, scope));
  return made instanceof Markup && scope.budget.spendOn(made.text) ? made : UNKNOWN;
}
