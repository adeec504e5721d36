import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import type { ImportReport } from '../contracts/imports';
import { failureOf, readText } from './files/read-text';
import type { Skip, SourceFile } from './files/source';
import { inside, under } from './paths';
import { asRecord } from './values';

/** A format's one way to a source's files. It keeps what the report will say of them. */
export class SiteFiles {
  /** The files that served as settings or went into a page. */
  readonly used = new Set<string>();
  readonly skipped: Skip[] = [];
  /** The skipped pages that ask not to be published. To `--prune`, their files are gone. */
  readonly unpublished = new Set<string>();
  readonly warnings: ImportReport['warnings'] = [];

  constructor(
    readonly all: ReadonlyMap<string, SourceFile>,
    readonly encoding?: string,
  ) {}

  /** The same files, for a first look that the report says nothing of. */
  quietly(): SiteFiles {
    return new SiteFiles(this.all, this.encoding);
  }

  /** The matching paths, shallowest first. */
  find(pattern: RegExp): string[] {
    const depth = (path: string): number => path.split('/').length;
    return [...this.all.keys()].filter((path) => pattern.test(path)).sort((a, b) => depth(a) - depth(b));
  }

  hasFolder(folder: string): boolean {
    for (const path of this.all.keys()) if (path.startsWith(`${folder}/`)) return true;
    return false;
  }

  /** The paths of the folders straight in one. */
  foldersIn(folder: string): string[] {
    const names = [...this.all.keys()].flatMap(
      (path) => /^[^/]+(?=\/)/.exec(inside(folder, path) ?? '')?.[0] ?? [],
    );
    return [...new Set(names)].map((name) => under(folder, name));
  }

  /** Throws, in words fit for the report, if the file is absent, binary or too large. */
  text(path: string): string {
    const file = this.all.get(path);
    if (!file) throw new Error('There is no such file in the folder');
    const { text, guessed } = readText(file, this.encoding);
    this.used.add(path);
    if (guessed)
      this.warn(path, `It is not Unicode, and was read as ${guessed}. If that is wrong, name the encoding.`);
    return text;
  }

  /** Settings are never run, and a file of them that cannot be read costs only a warning. */
  settings<T>(path: string, parse: (text: string) => T): T | undefined {
    if (!this.all.has(path)) return undefined;
    this.used.add(path);
    try {
      return parse(this.text(path));
    } catch (error) {
      const cause = failureOf(error).split('\n', 1)[0]?.slice(0, 200);
      this.warn(path, `Its settings were not used, as it cannot be read: ${cause}`);
      return undefined;
    }
  }

  /** Settings in YAML, JSON or TOML. */
  data(path: string): Record<string, unknown> {
    const yaml = (text: string): unknown => parseYaml(text, { logLevel: 'error', uniqueKeys: false });
    return asRecord(this.settings(path, /\.toml$/i.test(path) ? parseToml : yaml));
  }

  warn(path: string, message: string, line?: number): void {
    this.warnings.push({ path, ...(line !== undefined && { line }), message });
  }

  /** Says why a page cannot be read. */
  skip(path: string, reason: string): void {
    this.skipped.push({ path, reason });
  }

  /** Says how a page asks not to be published. */
  unpublish(path: string, reason: string): void {
    this.skip(path, reason);
    this.unpublished.add(path);
  }
}
