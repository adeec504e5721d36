import type { ConvertedPage } from '../convert/conversion';
import type { Overview, PlannedPage } from '../plan/plan';

/** What earlier imports of a watched source have done, so that the next need not do it again. */
export class Rounds {
  /** By a page's path: the plan that it was converted under, and the files that went into it. */
  private readonly done = new Map<string, { shape: string; used: string[] }>();

  /** Call it between imports. Without `paths`, any file may have changed. */
  forget(paths?: Set<string>): void {
    for (const [path, { used }] of this.done) {
      if (!paths || paths.has(path) || used.some((file) => paths.has(file))) this.done.delete(path);
    }
  }

  /** The pages whose files changed come first; then, if the site's shape did, all others. */
  select({ pages, shape }: Overview): PlannedPage[] {
    const shapeOf = ({ path, itemId }: PlannedPage): string | undefined =>
      itemId && this.done.get(path)?.shape;
    return [
      ...pages.filter((page) => !shapeOf(page)),
      ...pages.filter((page) => shapeOf(page) && shapeOf(page) !== shape),
    ];
  }

  usedBy(page: PlannedPage): string[] {
    return this.done.get(page.path)?.used ?? [];
  }

  note({ page, findings }: ConvertedPage, { shape }: Overview): void {
    this.done.set(page.path, { shape, used: findings.used });
  }
}
