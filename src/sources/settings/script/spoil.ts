import type { Node } from '@babel/types';
import type { Scope } from './scope';
import { UNKNOWN } from './unknown';

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value;
}

/**
 * For code that cannot be followed, such as a loop over the files on disk: each list that it adds to gets an unknown
 * item, so that none passes for complete. Says whether the code may return.
 */
export function spoil(nodes: Node[], scope: Scope): boolean {
  const waiting = [...nodes];
  let mayReturn = false;
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (!scope.budget.spend(1)) return true;
    mayReturn ||= node.type === 'ReturnStatement';
    if (node.type === 'MemberExpression' && node.property.type === 'Identifier') {
      const list = /^(?:push|unshift)$/.test(node.property.name) && scope.evaluate(node.object);
      if (Array.isArray(list)) list.push(UNKNOWN);
    }
    for (const child of Object.values(node).flat()) if (isNode(child)) waiting.push(child);
  }
  return mayReturn;
}
