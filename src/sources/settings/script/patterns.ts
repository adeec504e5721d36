import type { Node, ObjectMethod, ObjectProperty } from '@babel/types';
import { entriesOf, itemsOf, memberOf, setMember } from './members';
import type { Scope } from './scope';
import { newFields, UNKNOWN, Unknown } from './unknown';

export function keyOf({ key, computed }: ObjectProperty | ObjectMethod, scope: Scope): unknown {
  return key.type === 'Identifier' && !computed ? key.name : scope.evaluate(key);
}

/** Takes a value apart as a declaration, a parameter or an assignment does. `give` gets each name. */
export function bind(
  pattern: Node,
  value: unknown,
  scope: Scope,
  give = (name: string, part: unknown): void => scope.declare(name, part),
): void {
  const inner = (node: Node, part: unknown): void =>
    scope.budget.nested(() => bind(node, part, scope, give), undefined);
  if (pattern.type === 'Identifier') give(pattern.name, value);
  else if (pattern.type === 'AssignmentPattern')
    inner(pattern.left, value === undefined ? scope.evaluate(pattern.right) : value);
  else if (pattern.type === 'MemberExpression') {
    const { object, property, computed } = pattern;
    const key = property.type === 'Identifier' && !computed ? property.name : scope.evaluate(property);
    setMember(scope.evaluate(object), key, value);
  } else if (pattern.type === 'ArrayPattern') {
    pattern.elements.forEach((element, index) => {
      if (element?.type !== 'RestElement') return element && inner(element, memberOf(value, index));
      inner(element.argument, Array.isArray(value) ? itemsOf(value, scope.budget).slice(index) : UNKNOWN);
    });
  } else if (pattern.type === 'ObjectPattern') {
    const taken = new Set<unknown>();
    for (const property of pattern.properties) {
      if (property.type === 'ObjectProperty') {
        const key = keyOf(property, scope);
        taken.add(key);
        inner(property.value, memberOf(value, key));
        continue;
      }
      const rest = newFields();
      for (const [key, part] of entriesOf(value, scope.budget)) if (!taken.has(key)) rest[key] = part;
      inner(property.argument, value instanceof Unknown ? UNKNOWN : rest);
    }
  }
}
