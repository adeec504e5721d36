import type * as Ast from '@babel/types';
import { evaluate } from './expressions';
import { recordOf } from './globals';
import { entriesOf, memberOf } from './members';
import { bind } from './patterns';
import { Deferred, type Scope } from './scope';
import { follow, hoist } from './statements';
import { type Fields, isFields, newFields, UNKNOWN } from './unknown';

/** Gives all that a file or package exports. */
type Load = (name: string) => unknown;

function nameOf(node: Ast.Identifier | Ast.StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value;
}

/** CommonJS and JSON have no default export but the whole. */
export function defaultOf(exported: unknown): unknown {
  return isFields(exported) && 'default' in exported ? exported.default : exported;
}

function pick(exported: unknown, name: string): unknown {
  if (name === 'default') return defaultOf(exported);
  return isFields(exported) && !(name in exported) ? UNKNOWN : memberOf(exported, name);
}

function declareImports({ source, specifiers }: Ast.ImportDeclaration, scope: Scope, load: Load): void {
  for (const specifier of specifiers) {
    const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default';
    const isWhole = specifier.type === 'ImportNamespaceSpecifier';
    const read = (): unknown => (isWhole ? load(source.value) : pick(load(source.value), name));
    scope.declare(specifier.local.name, new Deferred(read));
  }
}

function namedExports(node: Ast.ExportNamedDeclaration, scope: Scope, load: Load): [string, () => unknown][] {
  const { declaration, source } = node;
  const names: string[] = [];
  if (declaration) follow(declaration, scope);
  if (declaration?.type === 'VariableDeclaration')
    for (const { id } of declaration.declarations) bind(id, UNKNOWN, scope, (name) => names.push(name));
  else if (declaration && 'id' in declaration && declaration.id?.type === 'Identifier')
    names.push(declaration.id.name);
  const listed = node.specifiers.map((specifier): [string, () => unknown] => [
    nameOf(specifier.exported),
    () => {
      if (specifier.type !== 'ExportSpecifier') return source ? load(source.value) : UNKNOWN;
      return source ? pick(load(source.value), specifier.local.name) : scope.get(specifier.local.name);
    },
  ]);
  return [...listed, ...names.map((name): [string, () => unknown] => [name, () => scope.get(name)])];
}

/** Follows a file from top to bottom, and gives what it exports in either of the two ways. */
export function exportsOf({ body }: Ast.Program, scope: Scope, load: Load): unknown {
  const common = recordOf({ exports: newFields() });
  scope.declare('module', common);
  scope.declare('exports', common.exports);
  hoist(
    body.map((node) => ('declaration' in node ? node.declaration : node)),
    scope,
  );
  for (const node of body) if (node.type === 'ImportDeclaration') declareImports(node, scope, load);

  const exported: Fields = newFields();
  const named: [string, () => unknown][][] = [];
  for (const node of body) {
    if (node.type === 'ExportDefaultDeclaration') exported.default = evaluate(node.declaration, scope);
    else if (node.type === 'TSExportAssignment') common.exports = evaluate(node.expression, scope);
    else if (node.type === 'ExportNamedDeclaration') named.push(namedExports(node, scope, load));
    else if (node.type === 'ExportAllDeclaration') {
      for (const [name, value] of entriesOf(load(node.source.value), scope.budget))
        if (name !== 'default') exported[name] = value;
    } else follow(node, scope);
  }
  for (const [name, read] of named.flat()) exported[name] = read();
  return Object.keys(exported).length > 0 ? exported : common.exports;
}
