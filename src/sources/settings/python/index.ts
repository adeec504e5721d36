import type * as Python from '@lezer/python';
import { ancestorsOf, follow as followPath, isHidden, parentOf, under } from '../../paths';
import type { SiteFiles } from '../../site-files';
import { DataFiles } from './data-files';
import { standardModule } from './methods';
import { follow } from './statements';
import { Budget, Module, type Value } from './values';

export { GAP } from './values';

const MOST_MODULES = 20;
const MOST_CHARACTERS = 300_000;
const DEEPEST_DATA = 8;

function plain(value: Value, budget: Budget, depth = 0): unknown {
  budget.spend(1);
  if (depth > DEEPEST_DATA || typeof value === 'function' || value instanceof Module) return undefined;
  if (Array.isArray(value)) return value.map((item) => plain(item, budget, depth + 1));
  if (!(value instanceof Map)) return value;
  return Object.fromEntries([...value].map(([key, item]) => [key, plain(item, budget, depth + 1)]));
}

/** Settings reach a project's own code by adding a folder above them to the path, so each of those is tried. */
function placesOf(name: string, from: string): string[] {
  const dots = name.search(/[^.]|$/);
  const folders =
    dots > 0
      ? [followPath(parentOf(from), '../'.repeat(dots - 1)) ?? '']
      : ['', ...ancestorsOf(from)].reverse().flatMap((folder) => [folder, under(folder, 'src')]);
  return folders
    .map((folder) => under(folder, name.slice(dots).replaceAll('.', '/')))
    .flatMap((stem) => [`${stem}.py`, `${stem}/__init__.py`]);
}

/**
 * The values that a Python file gives its names, as far as reading it can tell: nothing is run. A value that is not
 * known is undefined, and such a part of a text is `GAP`. A file that cannot be read costs a warning.
 */
export function readPython(files: SiteFiles, path: string): Record<string, unknown> | undefined {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most imports have no Python to parse
  const { parser } = require('@lezer/python') as typeof Python;
  const modules = new Map<string, Module>();
  const data = new DataFiles(files, path);

  function read(file: string, text: string): Module {
    if (text.length > MOST_CHARACTERS) throw new Error('It is too long');
    const module = new Module(new Map());
    modules.set(file, module);
    const source = `${text.replace(/\r\n?/g, '\n')}\n`;
    const frame = {
      text: source,
      names: module.names,
      outer: {
        names: new Map<string, Value>([
          ['open', data.open],
          ['__file__', `/${file}`],
        ]),
      },
      budget: new Budget(),
      load: (name: string) => load(name, file),
    };
    follow(parser.parse(source).topNode, frame);
    return module;
  }

  function load(name: string, from: string): Module | undefined {
    const file = placesOf(name, from).find((place) => files.all.has(place) && !isHidden(place));
    if (file === undefined) return data.module(name) ?? standardModule(name, data.module('os.path'));
    try {
      return modules.get(file) ?? (modules.size < MOST_MODULES ? read(file, files.text(file)) : undefined);
    } catch {
      // What it would have given is unknown, like all else that cannot be told.
      return undefined;
    }
  }

  return files.settings(
    path,
    (text) => plain(read(path, text).names, new Budget()) as Record<string, unknown>,
  );
}
