import { parse as parseYaml } from 'yaml';
import type { SourceFile } from '../../../files/source';
import { failureOf } from '../../../files/read-text';
import type { SiteFiles } from '../../../site-files';
import { asRecord } from '../../../values';
import type { Fields } from '../settings';

export interface Operation {
  /** In capitals; `WEBHOOK` for one that the API sends. */
  method: string;
  path: string;
  own: Fields;
  /** What the operations of its path share. */
  shared: Fields;
}

const METHODS = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options', 'trace'];
/** Hundreds of pages may be made from one file. */
const parsed = new WeakMap<SourceFile, Fields | Error>();

/** Throws, in words fit for the report, if it cannot be read. */
export function readDescription(files: SiteFiles, path: string): Fields {
  const file = files.all.get(path);
  if (!file) throw new Error('There is no such file in the folder');
  files.used.add(path);
  if (!parsed.has(file)) {
    try {
      const text = files.text(path);
      const isJson = /\.json$/i.test(path);
      parsed.set(
        file,
        asRecord(
          isJson
            ? JSON.parse(text)
            : parseYaml(text, { logLevel: 'error', uniqueKeys: false, maxAliasCount: 2_000 }),
        ),
      );
    } catch (error) {
      parsed.set(file, new Error(failureOf(error).split('\n', 1)[0]?.slice(0, 200)));
    }
  }
  const description = parsed.get(file) ?? {};
  if (description instanceof Error) throw description;
  return description;
}

/** Follows a `$ref` within the description. */
export function resolved(value: unknown, description: Fields): Fields {
  let fields = asRecord(value);
  for (let step = 0; step < 10 && typeof fields.$ref === 'string' && fields.$ref.startsWith('#/'); step++) {
    const { $ref: pointer, ...beside } = fields;
    const keys = pointer
      .slice(2)
      .split('/')
      .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
    const target = asRecord(keys.reduce<unknown>((holder, key) => asRecord(holder)[key], description));
    fields = Object.keys(beside).length > 0 ? { ...target, ...beside } : target;
  }
  return fields;
}

export function operationsOf(description: Fields): Operation[] {
  return (['paths', 'webhooks'] as const).flatMap((kind) =>
    Object.entries(asRecord(description[kind])).flatMap(([path, item]) => {
      const shared = resolved(item, description);
      return Object.keys(shared)
        .filter((method) => METHODS.includes(method))
        .map((method) => ({
          method: kind === 'paths' ? method.toUpperCase() : 'WEBHOOK',
          path,
          own: asRecord(shared[method]),
          shared,
        }));
    }),
  );
}

/** Reads `GET /users`, with or without the name of a description before it. */
export function readReference(text: string): { source?: string; method: string; path: string } | undefined {
  const [, source, method = '', path] =
    /^(?:(\S+) +)?(get|post|put|patch|delete|head|options|trace|webhook) +(\S+)$/i.exec(text.trim()) ?? [];
  return path === undefined ? undefined : { source, method: method.toUpperCase(), path };
}
