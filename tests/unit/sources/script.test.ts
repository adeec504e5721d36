import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import { readFolder } from '../../../src/sources/files/read-folder';
import {
  holdsUnknown,
  Outside,
  readScript,
  scriptPath,
  Unknown,
  unwrapped,
} from '../../../src/sources/settings/script';
import { parseScript } from '../../../src/sources/settings/script/parse';
import { SiteFiles } from '../../../src/sources/site-files';
import { asRecord } from '../../../src/sources/values';
import { type Files, folderOf } from '../../support/folders';

const scratch = mkdtempSync(path.join(tmpdir(), 'script-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const UNKNOWN = expect.any(Unknown);

async function open(script: string | Buffer, others: Files = {}) {
  const source = await readFolder(
    folderOf(scratch, { 'site/config.ts': script, ...others }),
    `${scratch}/data`,
  );
  const files = new SiteFiles(source.files);
  return { value: readScript(files, 'site/config.ts'), warnings: files.warnings };
}

const read = async (script: string | Buffer, others?: Files) => (await open(script, others)).value;

test.each<[string, string, unknown]>([
  ['constants and templates', 'const v = 2; export default `v${v + 1}` as string', 'v3'],
  [
    'spreads',
    'const a = [1], o = { a: 0, b: 1 }; export default { ...o, a: [...a, 2] }',
    { a: [1, 2], b: 1 },
  ],
  [
    'destructuring',
    'const { a: [x, ...y], b = 4, ...z } = { a: [1, 2], c: 3 }; export default [x, y, b, z]',
    [1, [2], 4, { c: 3 }],
  ],
  ['an unset environment', "module.exports = process.env.HOME ? 'set' : process.env.X ?? 'unset'", 'unset'],
  ['named exports', 'export const a = 1; const b = 2; export { b as c }', { a: 1, c: 2 }],
  ['CommonJS fields', 'exports.a = 1; module.exports.b = 2', { a: 1, b: 2 }],
  [
    'a hoisted function',
    "export default f('a'); function f(x: string, y = 'b') { if (!x) return 0; return [x, y] }",
    ['a', 'b'],
  ],
  ['an exported async function', 'export default async () => ({ a: await (async () => 1)() })', { a: 1 }],
  [
    'list operations',
    "export default ['a', '', 'b'].filter(Boolean).map((x, i) => x.toUpperCase() + i).concat('c').join('/')",
    'A0/B1/c',
  ],
  [
    'record operations',
    'export default Object.fromEntries(Object.entries({ a: 1 }).map(([k, v]) => [k + k, v]))',
    { aa: 1 },
  ],
  [
    'later changes',
    "const c = { l: [] }; for (const x of [1, 2]) c.l.push(x); c.t = 'T'; export default c",
    { l: [1, 2], t: 'T' },
  ],
  [
    'a switch and an enum',
    "enum L { De = 'de' }; const f = (l) => { switch (l) { case L.De: return 1; default: return 2 } }; export default [f('de'), f('x')]",
    [1, 2],
  ],
  [
    'a typing helper',
    "import { defineConfig as d } from 'x'; export default d({ ...d({ a: 1 }) })",
    { a: 1 },
  ],
])('a script is read with %s', async (_, script, expected) => {
  expect(await read(script)).toEqual(expected);
});

test('files of the source are imported in each way, and a circle of them ends', async () => {
  const value = await read(
    `import a, { b } from './parts/index.js'; import * as all from './parts'; import data from '../data.json' with { type: 'json' };
    export default [a, b, all.c, data.d, require('./Old').e, (await import('./parts')).default, all.back];`,
    {
      'site/parts/index.ts':
        "export * from './more'; export { default as back } from '../config'; export const b = 2; export default 1;",
      'site/parts/more.mjs': 'export const c = 3;',
      'site/old.cjs': 'module.exports = { e: 5 };',
      'data.json': '{"d": 4}',
    },
  );
  expect(value).toEqual([1, 2, 3, 4, 5, 1, UNKNOWN]);
});

test('a call to a package keeps its name and arguments', async () => {
  const value = await read(
    "import theme from '@x/theme'; import { withCharts } from 'charts'; export default withCharts({ uses: theme({ title: 'T' }) })",
  );
  const { uses } = asRecord(unwrapped(value)) as { uses: Outside };
  expect([uses.module, uses.name, uses.args]).toEqual(['@x/theme', 'default', [{ title: 'T' }]]);
});

test('what cannot be known spoils only its own value, and a list that it adds to', async () => {
  const value = await read(`import fs from 'fs'; const found = ['a'];
    fs.readdirSync('.').forEach((name) => found.push(name));
    export default { title: 'T', year: \`© \${new Date().getFullYear()}\`, found, more: [1, ...fs.x] };`);
  expect(value).toEqual({ title: 'T', year: UNKNOWN, found: ['a', UNKNOWN], more: [1, UNKNOWN] });
  expect([holdsUnknown(value), holdsUnknown({ a: [1] })]).toEqual([true, false]);
});

test('paths that a script puts together stay inside the source', async () => {
  const paths = await read(`const path = require('node:path');
    module.exports = [path.resolve(__dirname, '../docs'), require.resolve('./side.js'), 'docs', path.join(__dirname, '../../x')];`);
  expect((paths as unknown[]).map((one) => scriptPath('site', one)).slice(0, 3)).toEqual([
    'docs',
    'site/side.js',
    'site/docs',
  ]);
  expect(scriptPath('site', (paths as unknown[])[3])).toBeUndefined();
});

test('hidden files are not imported', async () => {
  const value = await read(
    "export default [require('./.keys.json').key, require('../.private/a.json').key]",
    {
      'site/.keys.json': '{"key": "secret"}',
      '.private/a.json': '{"key": "secret"}',
    },
  );
  expect(value).toEqual([UNKNOWN, UNKNOWN]);
});

test('no prototype is reached or changed', async () => {
  const value = await read(
    `const o = {}; o.__proto__.bad = 1; o.constructor.prototype.bad = 1; [].__proto__.bad = 1;
    Object.assign(o, require('./a.json')); export default [''.constructor, o.bad, [].map.constructor];`,
    { 'site/a.json': '{"__proto__": {"bad": 1}}' },
  );
  expect(value).toEqual([undefined, undefined, undefined]);
  expect('bad' in []).toBe(false);
});

test.each([
  ['calls itself', 'const f = () => [f(), f()]; const x = f();'],
  ['doubles a text', `let x = 'ab'; ${'x = x + x;'.repeat(80)}`],
  ['doubles a list', `let x = [1]; ${'x = [...x, ...x];'.repeat(80)}`],
  ['shares its parts', `let x = [1]; ${'x = [x, x];'.repeat(80)}`],
  ['holds itself', 'const x = []; x.push(x);'],
  ['loops for ever', 'const x = []; while (true) x.push(1);'],
])('a script that %s still gives its other settings', async (_, script) => {
  const value = asRecord(await read(`${script} export default { x, title: 'T' }`));
  expect([value.title, holdsUnknown(value.x)]).toEqual(['T', true]);
});

test.each(['export default {', `export default ${'['.repeat(50_000)}`])(
  'a script that cannot be parsed costs one warning',
  async (script) => {
    expect(await open(script)).toEqual({
      value: UNKNOWN,
      warnings: [{ path: 'site/config.ts', message: expect.stringContaining('cannot be read') }],
    });
  },
);

test('a script that would keep the parser busy for ever is given up', () => {
  const script = `${'<T>(a = '.repeat(40)}1${')'.repeat(40)}`;
  expect(() => parseScript(script, 'config.ts', 50)).toThrow('s to parse');
});

test('a JSON file of the source may be read from disk, and no other', async () => {
  const value = await read(
    `import fs from 'node:fs'; const text = (name) => fs.readFileSync(new URL(name, import.meta.url));
    export default [JSON.parse(text('../package.json')).name, text('./notes.txt')];`,
    { 'package.json': '{"name": "orchard"}', 'site/notes.txt': 'private' },
  );
  expect(value).toEqual(['orchard', UNKNOWN]);
});

test('a script in UTF-16 with CRLF reads the same', async () => {
  expect(await read(Buffer.from("\uFEFF// a\r\nexport default 'Größe'\r\n", 'utf16le'))).toBe('Größe');
});

test('any JSON value comes back as it is', async () => {
  await fc.assert(
    fc.asyncProperty(fc.json(), async (json) => {
      expect(JSON.stringify(await read(`export default [${json}]`))).toBe(`[${json}]`);
    }),
    { seed: 11, numRuns: 60 },
  );
});

test('no expression makes the reading fail', async () => {
  const methods = 'map filter join concat sort reduce replace split slice push flat at find includes'.split(
    ' ',
  );
  const { expression } = fc.letrec<{ expression: string }>((tie) => {
    const part = tie('expression');
    const of = (write: (a: string, b: string, name: string) => string) =>
      fc.tuple(part, part, fc.constantFrom(...methods)).map((parts) => write(...parts));
    return {
      expression: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(
          ...'1|-1|"a"|null|undefined|[]|({})|x|f|Object|Object.assign|require|URL|/a/|1n'.split('|'),
        ),
        of((a, b) => `[${a}, ...${b}]`),
        of((a, b) => `({ ...${a}, [${b}]: ${a} })`),
        of((a, b, name) => `(${a}).${name}(${b}, ${a})`),
        of((a, b) => `(${a})(${b})`),
        of((a, b) => `((${a})[${b}] = ${a})`),
        of((a, b) => `(${a} + ${b} < \`\${${a}}\` ? ${a} : ${b})`),
        of((a, b) => `(({ a: [x] = ${a}, ...r }) => ${b})`),
      ),
    };
  });
  await fc.assert(
    fc.asyncProperty(fc.array(expression, { minLength: 10 }), async (parts) => {
      const { value, warnings } = await open(
        `const x = [1, 'b'], f = (a) => a; export default { parts: [${parts.join()}], title: 'T' }`,
      );
      expect([asRecord(value).title, warnings]).toEqual(['T', []]);
    }),
    { seed: 11, numRuns: 40 },
  );
});
