import { posix } from 'node:path';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { follow, isHidden, parentOf } from '../../paths';
import type { SiteFiles } from '../../site-files';
import { type Callable, Module, type Value } from './values';

/** For all the files that one settings file reads or parses. */
const MOST_CHARACTERS = 1_000_000;
const LEAST_COST = 10_000;
const DEEPEST = 8;
const LONGEST_PATH = 500;

function valueOf(data: unknown, depth = 0): Value {
  if (typeof data !== 'object' || data === null) return data as Value;
  if (depth > DEEPEST) return undefined;
  if (Array.isArray(data)) return data.map((item) => valueOf(item, depth + 1));
  return new Map(Object.entries(data).map(([key, item]) => [key, valueOf(item, depth + 1)]));
}

function moduleOf(names: Record<string, Value>): Module {
  return new Module(new Map(Object.entries(names)));
}

function pathOf(value: Value): string | undefined {
  const path = value instanceof Module ? value.names.get('__fspath__') : value;
  return typeof path === 'string' && path.length <= LONGEST_PATH ? path : undefined;
}

/** Python's ways to read a file of data. Their disk is the source, whose top is `/`. */
export class DataFiles {
  private room = MOST_CHARACTERS;

  /** Sphinx works in the folder of `settings`. */
  constructor(
    private readonly files: SiteFiles,
    private readonly settings: string,
  ) {}

  readonly open: Callable = ([path]) => moduleOf({ read: () => this.text(path) });

  module(name: string): Module | undefined {
    const loaders = (parse: (text: string) => unknown): Module => {
      const load: Callable = ([source]) => this.parsed(source, parse);
      return moduleOf({ load, loads: load, safe_load: load, full_load: load });
    };
    if (name === 'yaml' || name === 'json')
      return loaders((text) => parseYaml(text, { logLevel: 'error', uniqueKeys: false }));
    if (/^toml(?:i|lib)?$/.test(name)) return loaders(parseToml);
    if (name === 'pathlib') return moduleOf({ Path: (parts) => this.pathObject(this.joined(parts)) });
    if (name !== 'os.path') return undefined;
    const exists: Callable = ([path]) => this.find(path) !== undefined || undefined;
    const same: Callable = ([path]) => pathOf(path);
    return moduleOf({
      exists,
      isfile: exists,
      abspath: same,
      realpath: same,
      join: (parts) => this.joined(parts),
      dirname: ([path]) => pathOf(path) && posix.dirname(pathOf(path) ?? ''),
    });
  }

  private joined(parts: Value[]): string | undefined {
    const paths = parts.flatMap((part) => pathOf(part) ?? []);
    return paths.length === parts.length ? pathOf(posix.join(...paths.slice(0, 20))) : undefined;
  }

  private pathObject(path: string | undefined, depth = 0): Module | undefined {
    if (path === undefined || depth > DEEPEST) return undefined;
    const below: Callable = (parts) => this.pathObject(this.joined([path, ...parts]));
    const object: Module = moduleOf({
      __fspath__: path,
      __truediv__: below,
      joinpath: below,
      parent: this.pathObject(posix.join(path, '..'), depth + 1),
      resolve: () => object,
      absolute: () => object,
      exists: () => this.find(path) !== undefined || undefined,
      open: () => this.open([path], new Map()),
      read_text: () => this.text(path),
    });
    return object;
  }

  private find(value: Value): string | undefined {
    const written = pathOf(value);
    if (written === undefined) return undefined;
    const path = follow(written.startsWith('/') ? '' : parentOf(this.settings), written.replace(/^\//, ''));
    return path !== null && this.files.all.has(path) && !isHidden(path) ? path : undefined;
  }

  private affords(characters: number): boolean {
    return (this.room -= Math.max(characters, LEAST_COST)) >= 0;
  }

  private text(value: Value): string | undefined {
    const path = this.find(value);
    if (path === undefined || !this.affords(this.files.all.get(path)?.size ?? 0)) return undefined;
    return this.files.settings(path, (text) => text.replace(/\r\n?/g, '\n'));
  }

  private parsed(source: Value, parse: (text: string) => unknown): Value {
    const read = source instanceof Module ? source.names.get('read') : undefined;
    const text = typeof read === 'function' ? read([], new Map()) : source;
    if (typeof text !== 'string' || !this.affords(text.length)) return undefined;
    try {
      return valueOf(parse(text));
    } catch {
      // What it would have given is unknown, like all else that cannot be told.
      return undefined;
    }
  }
}
