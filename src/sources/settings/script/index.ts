import type { SiteFiles } from '../../site-files';
import { defaultOf } from './exports';
import { Modules } from './modules';
import { settle } from './settle';
import { Callable, UNKNOWN } from './unknown';

export { scriptPath } from './globals';
export { PageScript } from './page-script';
export { holdsUnknown, Outside, Unknown, unwrapped } from './unknown';

/**
 * What a file of JavaScript, TypeScript or JSON exports by default, or else all its exports. It is parsed, never run.
 * The result is plain data in which each part that only running would give is an `Unknown`; read it with `asRecord`,
 * `asList` and `asText`. `defineConfig(x)` is `x`, and any other call to a package is an `Outside` that keeps its
 * arguments. An unknown does not survive a copy to another thread, so keep it out of a site's facts.
 */
export function readScript(files: SiteFiles, path: string): unknown {
  const exported = defaultOf(new Modules(files).load(path));
  return settle(exported instanceof Callable ? exported.call([UNKNOWN]) : exported);
}
