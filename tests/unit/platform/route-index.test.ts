import fc from 'fast-check';
import { ROUTES } from '../../../src/contracts';
import { indexRoutes } from '../../../src/standalone/route-index';

const KoaRouter = jest.requireActual('@koa/router');

const PATTERNS = [
  ...ROUTES.map(({ path }) => path),
  ...[
    '/',
    '/((?!uploads/).+)',
    '/admin/:path*',
    '/api/:any/x',
    '/api/items{s}?',
    '/api/item(.*)',
    '/API/Upper',
  ],
  /^\/api\/items\/\d+$/,
];
const segment = fc.constantFrom(
  ...new Set(ROUTES.flatMap(({ path }) => path.split('/'))),
  ...['admin', 'x', '7', 'upper', 'ITEMS', 'item', '%69tems'],
);
const path = fc
  .tuple(fc.constantFrom('/api', '/api/items', '/API', '/admin', ''), fc.array(segment, { maxLength: 3 }))
  .map(([start, rest]) => [start, ...rest].join('/') || '/');

test('an indexed router matches the same routes in the same order, those added later too', () => {
  const [plain, indexed] = [new KoaRouter(), new KoaRouter()];
  indexRoutes({ router: indexed });
  const matched = (router: typeof plain, asked: string) =>
    router.match(asked, 'GET').path.map((layer: { path: unknown }) => layer.path);
  for (const some of [PATTERNS.slice(0, 50), PATTERNS.slice(50)]) {
    for (const pattern of some) for (const router of [plain, indexed]) router.get(pattern, () => null);
    fc.assert(
      fc.property(path, (asked) => void expect(matched(indexed, asked)).toEqual(matched(plain, asked))),
      { seed: 14, numRuns: 1000 },
    );
  }
  expect(matched(indexed, '/api/items/7')).toContain('/api/items/:id');
});
