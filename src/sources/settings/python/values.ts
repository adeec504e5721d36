import type { parser } from '@lezer/python';

export type Node = ReturnType<typeof parser.parse>['topNode'];
export type Callable = (positional: Value[], named: Map<string, Value>) => Value;
/** Undefined is a value that only running the file would give. Tuples and sets are lists. */
export type Value =
  string | number | boolean | null | undefined | Value[] | Map<string, Value> | Callable | Module;

export class Module {
  constructor(readonly names: Map<string, Value>) {}
}

/** Stands in a text for a part that is not known, so that the rest is still of use. */
export const GAP = '\uFFFC';

const MOST_WORK = 5_000_000;
const DEEPEST = 150;

/** One reading's allowance, which ends loops, recursion and texts that double themselves. */
export class Budget {
  private work = 0;
  private depth = 0;

  spend(work: number): void {
    if ((this.work += work) > MOST_WORK) throw new Error('It computes too much');
  }

  nested<T>(step: () => T): T {
    this.spend(10);
    if (++this.depth > DEEPEST) throw new Error('It is nested too deeply');
    const result = step();
    this.depth -= 1;
    return result;
  }
}

export interface Names {
  names: Map<string, Value>;
  outer?: Names;
}

export interface Frame extends Names {
  text: string;
  budget: Budget;
  /** A module of the source, by a name such as `a.b` or `.a`. */
  load(name: string): Module | undefined;
}

export function partsOf(node: Node): Node[] {
  const parts: Node[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling)
    if (child.name !== 'Comment') parts.push(child);
  return parts;
}

/** The runs of parts between those of one name, such as commas. */
export function splitAt(parts: Node[], name: string): Node[][] {
  const runs: Node[][] = [[]];
  for (const part of parts) {
    if (part.name === name) runs.push([]);
    else runs.at(-1)?.push(part);
  }
  return runs.filter((run) => run.length > 0);
}

export function textOf(node: Node | undefined, frame: Frame): string {
  return node ? frame.text.slice(node.from, node.to) : '';
}

export function shown(value: Value): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : GAP;
}

export function truthOf(value: Value): boolean | undefined {
  if (value === undefined) return undefined;
  return Boolean(Array.isArray(value) ? value.length : value instanceof Map ? value.size : value);
}

export function itemsOf(value: Value): Value[] {
  return Array.isArray(value) ? value : value instanceof Map ? [...value.keys()] : [];
}
