import type { Program } from '@babel/types';
import { parse as parseYaml } from 'yaml';
import { LIMITS } from '../../../contracts/limits';
import { fold, lastSegment, parentOf, under } from '../../paths';
import type { SiteFiles } from '../../site-files';
import { parseJson } from '../json';
import { exportsOf } from './exports';
import { builtInModule, globalScope, scriptPath } from './globals';
import { parseScript } from './parse';
import { Budget, type Scope } from './scope';
import { settle } from './settle';
import { Outside, UNKNOWN } from './unknown';

const EXTENSIONS = ['ts', 'js', 'mts', 'mjs', 'cts', 'cjs', 'tsx', 'jsx', 'json'];
const READABLE = /\.(?:[cm]?[jt]s|[jt]sx|json[c5]?|ya?ml)$/i;

function parseData(text: string, path: string): unknown {
  if (/\.ya?ml$/i.test(path)) return parseYaml(text, { logLevel: 'error', uniqueKeys: false });
  return parseJson(text);
}

/** The files of one reading. Each is read once, and all share one budget. */
export class Modules {
  readonly budget = new Budget();
  private readonly loaded = new Map<string, unknown>();
  private parseTime = LIMITS.scriptParseSeconds * 1000;
  private folded: Map<string, string> | undefined;

  /** `aliases` gives the folders that an import may begin with, such as `@site`. */
  constructor(
    private readonly files: SiteFiles,
    private readonly aliases: ReadonlyMap<string, string> = new Map(),
  ) {}

  /** All that a file exports. While it is being read, as in a circle of imports, that is unknown. */
  load(path: string): unknown {
    if (this.loaded.has(path)) return this.loaded.get(path);
    this.loaded.set(path, UNKNOWN);
    const exported = this.files.settings(path, (text) => {
      if (/\.(?:json|ya?ml)$/i.test(path)) return settle(parseData(text, path));
      return this.open(path).follow(/\.json[c5]$/i.test(path) ? `export default ${text}` : text);
    });
    this.loaded.set(path, exported ?? UNKNOWN);
    return exported ?? UNKNOWN;
  }

  /** The names of the file at `path`, and a way to follow a text that stands in it, which gives the text's exports. */
  open(path: string): { scope: Scope; follow: (text: string) => unknown } {
    const jsonText = (name: string): unknown => {
      const file = this.resolve(name, path);
      const size = this.files.all.get(file ?? '')?.size ?? 0;
      const isRead = file?.endsWith('.json') && this.budget.spend(100 + size / 16);
      return (file && isRead && this.files.settings(file, String)) || UNKNOWN;
    };
    const load = (name: string): unknown => {
      if (!/^[./]/.test(name) && !this.aliases.has(name.split('/', 1)[0] ?? ''))
        return builtInModule(name, scope, jsonText) ?? new Outside(name, 'default');
      const file = this.resolve(name, path);
      return file === undefined ? new Outside(name, 'default') : this.load(file);
    };
    const scope: Scope = globalScope(path, this.budget, load);
    return { scope, follow: (text) => exportsOf(this.parse(text, path), scope, load) };
  }

  private parse(text: string, path: string): Program {
    const start = performance.now();
    try {
      return parseScript(text, path, this.parseTime);
    } finally {
      this.parseTime -= performance.now() - start;
    }
  }

  /** Of the hidden folders, a script may reach only into that which it lies in, or a generator's own. */
  private resolve(name: string, from: string): string | undefined {
    const [, first = '', rest] = /^([^/]*)\/(.*)$/s.exec(name) ?? [];
    const alias = this.aliases.get(first);
    const path = alias === undefined ? scriptPath(parentOf(from), name) : scriptPath(alias, rest);
    if (path === undefined) return undefined;
    const stem = path.replace(/\.[cm]?jsx?$/, '');
    const folded = (this.folded ??= new Map([...this.files.all.keys()].map((one) => [fold(one), one])));
    const own = new Set([...parentOf(from).split('/'), '.vitepress', '.vuepress']);
    const isOpen = (file: string): boolean =>
      !lastSegment(file).startsWith('.') && file.split('/').every((part) => part[0] !== '.' || own.has(part));
    return [
      path,
      ...[stem, under(path, 'index')].flatMap((start) => EXTENSIONS.map((end) => `${start}.${end}`)),
    ]
      .map((file) => (this.files.all.has(file) ? file : folded.get(fold(file))))
      .find((file) => file !== undefined && READABLE.test(file) && isOpen(file));
  }
}
