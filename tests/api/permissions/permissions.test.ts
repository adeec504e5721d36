import { readdirSync } from 'node:fs';
import { ROUTES } from '../../../src/contracts';
import { addCollection, newCast } from '../../support/api';
import { CALLERS, type Request, type Row, type World } from './table';

const rows = readdirSync(__dirname)
  .filter((file) => file.endsWith('.rows.ts'))
  .flatMap((file) => jest.requireActual<{ rows: Row[] }>(`./${file}`).rows);
const declared = new Map(ROUTES.map((route) => [`${route.method} ${route.path}`, route]));

let world: World;

beforeAll(async () => {
  const cast = await newCast();
  world = { ...cast, collection: await addCollection(cast.moderator) };
});

test('the table and the declarations name the same routes', () => {
  expect([...new Set(rows.map(([name]) => name))].sort()).toEqual([...declared.keys()].sort());
});

test.each(rows.map(([name, statuses, request]) => ({ name, statuses, request })))(
  '$name answers $statuses',
  async ({ name, statuses, request }) => {
    const route = declared.get(name)!;
    const answers = [];
    let made: Request | undefined;
    for (const caller of CALLERS) {
      const { params = {}, query = {}, body, file } = (made ??= (await request?.(world)) ?? {});
      const path = route.path.replace(/:(\w+)/g, (_, key: string) =>
        encodeURIComponent(params[key] ?? 'none'),
      );
      const call = world[caller].send(route.method, path, body).query(query);
      const answer = await (file ? call.attach('file', file.bytes, file.name) : call);
      expect(answer.body?.detail).not.toBe('No such route.');
      if (route.response && answer.type === 'application/json') route.response.parse(answer.body);
      if (answer.status < 300 && route.method !== 'GET') made = undefined;
      answers.push(`${caller} ${answer.status}`);
    }
    expect(answers).toEqual(CALLERS.map((caller, index) => `${caller} ${statuses[index]}`));
  },
);
