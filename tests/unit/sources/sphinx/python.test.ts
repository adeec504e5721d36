import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import { readFolder } from '../../../../src/sources/files/read-folder';
import { GAP, readPython } from '../../../../src/sources/settings/python';
import { SiteFiles } from '../../../../src/sources/site-files';
import { type Files, folderOf } from '../../../support/folders';

const scratch = mkdtempSync(path.join(tmpdir(), 'python-'));
afterAll(() => rmSync(scratch, { recursive: true }));

async function read(text: string, others: Files = {}) {
  const source = await readFolder(
    folderOf(scratch, { 'docs/conf.py': text, ...others }),
    path.join(scratch, 'data'),
  );
  const files = new SiteFiles(source.files);
  return { values: readPython(files, 'docs/conf.py'), warnings: files.warnings };
}

describe('settings in Python', () => {
  test.each<[string, unknown]>([
    ['a = "x"\nv = f"{a}-{{y}}" r"\\n" + \'\\u00e9\'', 'x-{y}\\né'],
    ['v = "%s.%d" % ("a", 1) + "{}{b}".format(2, b="c")', 'a.12c'],
    ['v = ["a"]\nv += ["b"]\nv.append("c")\nv.extend(("d", *v[0:0]))\nv.remove("a")', ['b', 'c', 'd']],
    [
      'a = dict(b=1)\nv = {**a, "c": [True, None]}\nv["d"] = a["b"]\nv.update(e=2)',
      { b: 1, c: [true, null], d: 1, e: 2 },
    ],
    ['def url(path, host="a"):\n    return f"{host}/{path}"\nv = url("b")', 'a/b'],
    ['v = []\nfor a, b in {"x": "y"}.items():\n    v.append(a + b)', ['xy']],
    ['import os\nv = os.environ.get("HOME", "none")', 'none'],
    ['if "man" not in tags:\n    v = 1\nelse:\n    v = 2', 1],
    ['v: str = f"{today()} tea"', `${GAP} tea`],
    ['v = open("docs/conf.py").read()', undefined],
    ['v = "a".constructor', undefined],
  ])('are read from %j', async (text, value) => {
    expect((await read(text)).values?.v).toEqual(value);
  });

  test('follow imports within the source, even in a circle', async () => {
    const others = {
      'src/tea/__init__.py': 'from .about import *',
      'src/tea/about.py': 'import tea\nname = "Tea"',
    };
    expect(
      (await read('import tea\nfrom tea.about import name as b\nv = tea.name + b', others)).values?.v,
    ).toBe('TeaTea');
  });

  test.each([`v = "ab"\n${'v += v\n'.repeat(60)}`, 'def f():\n    return f()\nv = f()'])(
    'that never end cost a warning',
    async (text) => {
      expect(await read(text)).toEqual({
        values: undefined,
        warnings: [{ path: 'docs/conf.py', message: expect.stringMatching(/too much|too deeply/) }],
      });
    },
  );

  test('keep what stands before any jumble', async () => {
    const piece = fc.constantFrom(
      ...'a b = += ( ) [ ] { } : , . " f" % * 1 def if else for in import from return lambda'.split(' '),
      '\n',
      '\n    ',
    );
    await fc.assert(
      fc.asyncProperty(fc.array(piece, { maxLength: 30 }), async (pieces) => {
        expect((await read(`v = "kept"\npass\n${pieces.join(' ')}`)).values?.v).toBe('kept');
      }),
      { seed: 11, numRuns: 150 },
    );
  });
});

describe('files that settings in Python read', () => {
  const others = {
    'docs/words.yaml': 'a: b',
    'docs/.secret': 'hidden',
    VERSION: '1.2\n',
    'pyproject.toml': '[project]\nname = "kettle"',
  };

  test.each<[string, unknown]>([
    [
      'import os.path, yaml\nv = {}\nif os.path.exists("./words.yaml"):\n  with open("words.yaml") as f:\n    v.update(yaml.safe_load(f.read()))',
      { a: 'b' },
    ],
    [
      'from pathlib import Path\nv = (Path(__file__).resolve().parent.parent / "VERSION").read_text().strip()',
      '1.2',
    ],
    [
      'import os, tomllib\nv = tomllib.load(open(os.path.join(os.path.dirname(__file__), "..", "pyproject.toml"), "rb"))["project"]["name"]',
      'kettle',
    ],
    ['v = open(".secret").read()', undefined],
    ['v = open("../../outside.txt").read()', undefined],
  ])('%j gives %j', async (text, value) => {
    expect((await read(text, others)).values?.v).toEqual(value);
  });
});
