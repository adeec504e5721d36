import type { Core } from '@strapi/strapi';
import { ROUTES } from '../contracts';
import { READER_PATH } from '../contracts/addresses';
import { OperatorError } from '../platform/operator-error';
import type { HubPaths } from './paths';

interface Claim {
  methods: string[];
  path: string;
}

const SHOWN = 5;
/** Such as the one that serves the public folder. The hub's routes come before it, and it loses nothing that it meant. */
const CATCH_ALL = /[(*]/;

function overlap(theirs: string, ours: string): boolean {
  const [a = [], b = []] = [theirs, ours].map((path) => path.toLowerCase().replace(/\/$/, '').split('/'));
  return (
    a.length === b.length &&
    a.every((part, at) => part === b[at] || part.startsWith(':') || b[at]?.startsWith(':'))
  );
}

/** Those of these routes that the hub's would hide. Where the hub can do without an address, it gives that up. */
export function clashing(claims: Claim[], paths: HubPaths): string[] {
  const found = claims.filter(({ methods, path }) => {
    if (CATCH_ALL.test(path)) return false;
    if (methods.includes('GET') && `${path}/`.startsWith(`${READER_PATH}/`)) return true;
    return ROUTES.filter(({ method }) => methods.includes(method))
      .flatMap((route) => paths.pathsOf(route))
      .some((ours) => overlap(paths.canonical(path), ours) && !paths.cede(ours));
  });
  return [...new Set(found.map(({ path }) => path))];
}

/** `ours` are the routes that the hub has registered. */
export function checkRoutes(strapi: Core.Strapi, paths: HubPaths, ours: ReadonlySet<unknown>): void {
  const { server } = strapi;
  const layers = [server, server.api('admin'), server.api('content-api')].flatMap(
    (router) => router.listRoutes() as { methods: string[]; path: string | RegExp }[],
  );
  const claims = layers.flatMap((layer) =>
    ours.has(layer) ? [] : { methods: layer.methods, path: String(layer.path) },
  );
  const found = clashing(claims, paths);
  if (found.length === 0) return;
  const remedy = found.some((path) => `${path}/`.startsWith(`${READER_PATH}/`))
    ? `The reader needs ${READER_PATH}, so move the app's route.`
    : "Give the hub's routes a prefix of their own in config/plugins.ts, such as techdocs({ apiPrefix: '/hub' }), or rename the app's.";
  throw new OperatorError(
    `TechDocs Hub and this app both have the route ${found.slice(0, SHOWN).join(', ')}. ${remedy}`,
  );
}
