import { parentOf } from '../../paths';
import type { SiteFiles } from '../../site-files';
import { asRecord } from '../../values';

export type Settings = Record<string, unknown>;

const MAIN =
  /^((?:docs?|site|website|documentation)\/)?(?:config\/_default\/)?(?:hugo|config)\.(?:toml|ya?ml|json)$/;

/** Hugo ignores the case of keys. */
export function lowered(value: unknown): Settings {
  return Object.fromEntries(Object.entries(asRecord(value)).map(([key, one]) => [key.toLowerCase(), one]));
}

/** The site's folder and its settings, which may be split over the files of `config/_default`. */
export function findSettings(files: SiteFiles): { home: string; settings: Settings } | undefined {
  const homeOf = (file: string): string => parentOf(MAIN.exec(file)?.[1] ?? '');
  const found = files.find(MAIN).filter((file) => files.hasFolder(`${MAIN.exec(file)?.[1] ?? ''}content`));
  if (found[0] === undefined) return undefined;
  const home = homeOf(found[0]);
  const settings: Settings = {};
  for (const file of found.filter((one) => homeOf(one) === home))
    Object.assign(settings, lowered(files.data(file)));
  for (const file of files.find(
    /(?:^|\/)config\/_default\/(?:languages|module)(?:\.[\w-]+)?\.(?:toml|ya?ml|json)$/,
  )) {
    const [, folder, key = '', code] =
      /^(?:(.*)\/)?config\/_default\/(\w+)(?:\.([\w-]+))?\.\w+$/.exec(file) ?? [];
    if ((folder ?? '') !== home) continue;
    const data = files.data(file);
    settings[key] = { ...asRecord(settings[key]), ...(code ? { [code]: data } : data) };
  }
  return { home, settings };
}
