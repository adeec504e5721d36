import { ROUTES } from '../contracts';
import { prefixed, READER_PATH } from '../contracts/addresses';
import type { Route } from '../contracts/route';
import type { Places } from '../platform/http/mount';

/** Strapi's own sign-in, which has answered under /api/v1 as well. */
const STOCK_ACCOUNTS = /^\/api\/(?:auth|users)\//;

/** The addresses that are the hub's in one app. */
export class HubPaths implements Places {
  /** With a prefix, those outside /api that the app turned out to have. */
  private readonly ceded = new Set<string>();
  private pattern = /^$/;

  constructor(
    private readonly apiPrefix: string,
    private readonly isGuest: boolean,
  ) {
    this.compile();
  }

  pathsOf({ path, wholeHost }: Pick<Route, 'path' | 'wholeHost'>): string[] {
    if (wholeHost && this.isGuest) return [];
    const own = prefixed(path, this.apiPrefix);
    return own === path || path.startsWith('/api/') || this.ceded.has(path) ? [own] : [own, path];
  }

  /** Whether the hub can do without this path, because the route has another. */
  cede(path: string): boolean {
    if (this.apiPrefix === '' || path.startsWith('/api/')) return false;
    this.ceded.add(path);
    this.compile();
    return true;
  }

  isOurs(path: string): boolean {
    return this.pattern.test(path);
  }

  /** A route's own path, for one of its other names. Any other path stays. */
  canonical(path: string): string {
    const base = `/api${this.apiPrefix}`;
    if (!path.startsWith(`${base}/v1/`) && !path.startsWith(`${base}/knowledge-bases`)) return path;
    const rest = path
      .slice(base.length)
      .replace(/^\/v1\//, '/')
      .replace(/^\/knowledge-bases(?=\/|$)/, '/collections');
    return this.isOurs(base + rest) || (!this.isGuest && STOCK_ACCOUNTS.test(base + rest))
      ? base + rest
      : path;
  }

  private compile(): void {
    const paths = new Set(ROUTES.flatMap((route) => this.pathsOf(route)));
    const patterns = [...paths].map((path) => path.replaceAll('.', '\\.').replace(/:\w+/g, '[^/]+'));
    this.pattern = new RegExp(`^(?:${patterns.join('|')}|${READER_PATH}(?:/.*)?)/?$`, 'is');
  }
}
