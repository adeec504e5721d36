import type * as Ast from '@babel/types';
import { evaluate } from '../settings/script/expressions';
import { entriesOf, memberOf } from '../settings/script/members';
import { parseScript } from '../settings/script/parse';
import type { Scope } from '../settings/script/scope';
import { newFields, UNKNOWN } from '../settings/script/unknown';
import { element } from './elements';
import { Markup, type Props, textOf } from './markup';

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

/** A block of code is worth showing though a value in it is unknown. That value's name stands for it. */
function codeOf({ quasis, expressions }: Ast.TemplateLiteral, scope: Scope): unknown {
  const filled = expressions.map(
    (node) => textOf(evaluate(node, scope)) ?? `<${node.type === 'Identifier' ? node.name : 'value'}>`,
  );
  if (!filled.every((text) => scope.budget.spendOn(text))) return UNKNOWN;
  return quasis.map(({ value }, index) => (value.cooked ?? '') + (filled[index] ?? '')).join('');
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
  const { expression } = node;
  if (
    expression.type === 'TemplateLiteral' &&
    expression.quasis.some(({ value }) => value.raw.includes('\n'))
  )
    return codeOf(expression, scope);
  return expression.type === 'JSXEmptyExpression' ? '' : evaluate(expression, scope);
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
