import { LIMITS } from '../../../contracts/limits';
import type { Budget } from './scope';
import { type Fields, isPrimitive, newFields, Outside, UNKNOWN, Unknown } from './unknown';

/** A copy that is a tree of bounded size, however the script made its parts share or hold one another. */
export function settle(value: unknown, budget?: Budget): unknown {
  let room: number = LIMITS.scriptSteps;
  const above = new Set<unknown>();

  function copy(part: unknown): unknown {
    room -= typeof part === 'string' ? 1 + part.length / 16 : 1;
    if (isPrimitive(part)) return room < 0 && String(part).length > LIMITS.titleLength ? UNKNOWN : part;
    if (room < 0 || above.has(part) || above.size >= LIMITS.scriptDepth) return UNKNOWN;
    above.add(part);
    const made = contents(part);
    above.delete(part);
    return made;
  }

  function contents(part: unknown): unknown {
    if (part instanceof Outside) return new Outside(part.module, part.name, part.args?.map(copy));
    if (part instanceof Unknown) return UNKNOWN;
    if (Array.isArray(part)) return part.map(copy);
    const fields = newFields();
    for (const [key, inner] of Object.entries(part as Fields)) fields[key] = copy(inner);
    return fields;
  }

  const made = copy(value);
  budget?.spend(LIMITS.scriptSteps - room);
  return made;
}
