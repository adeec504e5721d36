import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import type { ImportReport } from '../../contracts/imports';
import { errorMessage } from '../../platform/operator-error';
import { readText } from '../files/read-text';
import type { SourceFile } from '../files/source';

export function asRecord(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

export function asText(value: unknown): string | undefined {
  return typeof value === 'string' && value.trim() !== '' ? value.replaceAll('\0', '').trim() : undefined;
}

/** Reads a site's settings. They are never run, and one that cannot be read costs only a warning. */
export class ConfigFiles {
  readonly used = new Set<string>();
  readonly warnings: ImportReport['warnings'] = [];
  private readonly paths: string[];

  constructor(private readonly files: Map<string, SourceFile>) {
    this.paths = [...files.keys()];
  }

  /** The matching paths, shallowest first. */
  find(pattern: RegExp): string[] {
    const depth = (path: string): number => path.split('/').length;
    return this.paths.filter((path) => pattern.test(path)).sort((a, b) => depth(a) - depth(b));
  }

  hasFolder(folder: string): boolean {
    return this.paths.some((path) => path.startsWith(`${folder}/`));
  }

  read<T>(path: string, parse: (text: string) => T): T | undefined {
    const file = this.files.get(path);
    this.used.add(path);
    try {
      return file && parse(readText(file).text);
    } catch (error) {
      const cause = errorMessage(error).split('\n', 1)[0]?.slice(0, 200);
      this.warnings.push({ path, message: `Its settings were not used, as it cannot be read: ${cause}` });
      return undefined;
    }
  }

  text(path: string): string {
    return this.read(path, String) ?? '';
  }

  /** YAML, JSON or TOML. */
  data(path: string): Record<string, unknown> {
    const yaml = (text: string): unknown => parseYaml(text, { logLevel: 'error', uniqueKeys: false });
    return asRecord(this.read(path, path.endsWith('.toml') ? parseToml : yaml));
  }
}
