/** Koa's router tries each of some 500 routes on every request, which is a good part of the cost of a small one. */

interface Layer {
  path: string | RegExp;
}

interface Router {
  stack: Layer[];
  match: (this: Pick<Router, 'stack'>, path: string, method: string) => unknown;
}

/** The segments before the first that has a parameter or a pattern. */
function plainStart({ path }: Layer): string {
  return typeof path === 'string' ? (/^(?:\/[\w-]+(?=\/|$))*/.exec(path)?.[0] ?? '') : '';
}

function sectionOf(path: string): string {
  return path.split('/', 3).join('/').toLowerCase();
}

/** By the first two segments that some route has, the routes that can match a path which begins so. */
function bySection(stack: Layer[]): Map<string, Pick<Router, 'stack'>> {
  const starts = stack.map((layer) => sectionOf(plainStart(layer)));
  return new Map(
    [...new Set(starts)]
      .filter((section) => section.split('/').length === 3)
      .map((section) => [
        section,
        { stack: stack.filter((_, place) => section.startsWith(starts[place] ?? '')) },
      ]),
  );
}

/** Has the router try only the routes that begin as the request's path does. */
export function indexRoutes({ router }: { router: Router }): void {
  const { match } = router;
  let index = { routes: 0, sections: bySection([]) };
  router.match = (path, method) => {
    const { stack } = router;
    if (index.routes !== stack.length) index = { routes: stack.length, sections: bySection(stack) };
    return match.call(index.sections.get(sectionOf(path)) ?? router, path, method);
  };
}
