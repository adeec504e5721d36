import type { Row } from './table';

/**
 * A model added here would answer for every other test, so these requests pass the guard and then
 * change nothing. tests/system/model-inheritance.test.ts makes real ones.
 */
function rowsOf(level: string, statuses: (passed: number) => Row[1]): Row[] {
  const path = `/api/${level}/models`;
  return [
    [`GET ${path}`, statuses(200)],
    [`POST ${path}`, statuses(400), () => ({ body: {} })],
    [`GET ${path}/:id`, statuses(404)],
    [`PATCH ${path}/:id`, statuses(404), () => ({ body: { name: 'Writer' } })],
    [`DELETE ${path}/:id`, statuses(404)],
    [`POST ${path}/:id/check`, statuses(404)],
    [`GET ${path}/default`, statuses(200)],
    [`PUT ${path}/default`, statuses(200), () => ({ body: { id: null } })],
  ];
}

export const rows: Row[] = [
  ...rowsOf('super-admin', (passed) => [401, 403, 403, 403, 403, passed]),
  ...rowsOf('admin', (passed) => [401, 403, 403, 403, 403, passed]),
  ...rowsOf('user', (passed) => [401, passed, passed, passed, passed, passed]),
];
