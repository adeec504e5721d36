import type { Node } from '@babel/types';
import { LIMITS } from '../../../contracts/limits';
import { UNKNOWN } from './unknown';

/** What one reading may still spend. Past it, calls and loops give unknowns, and literals are still read. */
export class Budget {
  private steps: number = LIMITS.scriptSteps;
  private depth = 0;

  spend(steps: number): boolean {
    return (this.steps -= steps) >= 0;
  }

  /** A text costs less than a list of its length. */
  spendOn(value: string | unknown[]): boolean {
    return this.spend(typeof value === 'string' ? value.length / 16 : value.length);
  }

  nested<T>(read: () => T, tooDeep: T): T {
    if (this.depth >= LIMITS.scriptDepth) return tooDeep;
    this.steps -= 1;
    this.depth += 1;
    try {
      return read();
    } finally {
      this.depth -= 1;
    }
  }
}

/** An imported name, whose file is read only if the name is used. */
export class Deferred {
  constructor(readonly read: () => unknown) {}
}

export class Scope {
  private readonly names = new Map<string, unknown>();
  private fixed: Set<string> | undefined;

  constructor(
    readonly budget: Budget,
    private readonly evaluator: (node: Node, scope: Scope) => unknown,
    private readonly outer?: Scope,
  ) {}

  /** For statements and patterns, which expressions in their turn are made of. */
  evaluate(node: Node): unknown {
    return this.evaluator(node, this);
  }

  inner(): Scope {
    return new Scope(this.budget, this.evaluator, this);
  }

  declare(name: string, value: unknown): void {
    if (!this.fixed?.has(name)) this.names.set(name, value);
  }

  /** Declares a name so that no later declaration takes it. */
  fix(name: string, value: unknown): void {
    this.names.set(name, value);
    (this.fixed ??= new Set()).add(name);
  }

  get(name: string): unknown {
    const holder = this.holder(name);
    const value = holder ? holder.names.get(name) : UNKNOWN;
    return value instanceof Deferred ? this.budget.nested(value.read, UNKNOWN) : value;
  }

  set(name: string, value: unknown): void {
    (this.holder(name) ?? this).names.set(name, value);
  }

  private holder(name: string): Scope | undefined {
    return this.names.has(name) ? this : this.outer?.holder(name);
  }
}
