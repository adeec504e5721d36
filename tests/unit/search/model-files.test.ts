import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ensureFile } from '../../../src/plugins/models/server/embedding/model-files';

const file = { name: 'weights', sha256: createHash('sha256').update('sound').digest('hex') };
let answer: [status: number, body: string];
let requests: number;
let folder: string;
let source: string;

const server = http.createServer((_request, response) => {
  requests += 1;
  response.writeHead(answer[0]).end(answer[1]);
});

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  source = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
});
afterAll(() => server.close());
beforeEach(() => {
  [answer, requests] = [[200, 'sound'], 0];
  folder = mkdtempSync(path.join(tmpdir(), 'model-'));
});
afterEach(() => rmSync(folder, { recursive: true }));

test('a file is fetched once, and again only if it is damaged', async () => {
  const target = await ensureFile(folder, file, source);
  await ensureFile(folder, file, source);
  expect(requests).toBe(1);
  writeFileSync(target, 'sou');
  expect(readFileSync(await ensureFile(folder, file, source), 'utf8')).toBe('sound');
});

test.each([
  [200, /weights could not be fetched .* checksum is wrong/],
  [503, /answered 503/],
])('a bad download (%i) names its cause and leaves nothing behind', async (status, cause) => {
  answer = [status, 'a captive portal'];
  await expect(ensureFile(folder, file, source)).rejects.toThrow(cause);
  expect(readdirSync(folder)).toEqual([]);
});
