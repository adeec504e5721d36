import type { SiteFiles } from '../../site-files';
import { evaluate } from './expressions';
import { Modules } from './modules';
import { parseScript } from './parse';
import type { Scope } from './scope';
import { settle } from './settle';
import { Callable, type Fields, UNKNOWN } from './unknown';

/** Longer than any expression that stands for words in a page. */
const LONGEST = 20_000;

/** The scripts and expressions in one page, which are read as settings are. */
export class PageScript {
  private readonly scope: Scope;
  private readonly followText: (text: string) => unknown;

  constructor(
    files: SiteFiles,
    private readonly path: string,
    aliases?: ReadonlyMap<string, string>,
  ) {
    ({ scope: this.scope, follow: this.followText } = new Modules(files, aliases).open(path));
  }

  /** Gives a name its value, in the place of any that the page imports. */
  declare(name: string, value: unknown): void {
    const isFunction = typeof value === 'function';
    this.scope.fix(
      name,
      isFunction ? new Callable((args) => (value as (...all: unknown[]) => unknown)(...args)) : settle(value),
    );
  }

  /** Takes in what a script declares. One that cannot be parsed declares nothing. */
  follow(script: string): void {
    try {
      this.followText(script);
    } catch {
      // What depends on it is unknown, and is reported where it stands.
    }
  }

  read(expression: string, locals: Fields = {}): unknown {
    if (expression.length > LONGEST || !this.scope.budget.spend(10 + expression.length / 4)) return UNKNOWN;
    const scope = this.scope.inner();
    for (const [name, value] of Object.entries(locals)) scope.declare(name, value);
    try {
      const [statement] = parseScript(`(${expression}\n)`, this.path).body;
      return statement?.type === 'ExpressionStatement'
        ? settle(evaluate(statement.expression, scope), scope.budget)
        : UNKNOWN;
    } catch {
      return UNKNOWN;
    }
  }
}
