import { follow, parentOf } from '../../paths';
import type { SiteFiles } from '../../site-files';
import { asList, asRecord, asText } from '../../values';

export type Settings = Record<string, unknown>;

const MOST_PARENTS = 5;

/** With those of the files that it inherits from. */
export function readSettings(files: SiteFiles, path: string, depth = 0): Settings {
  const own = files.data(path);
  const inherited = asText(own.INHERIT);
  const parent = inherited && depth < MOST_PARENTS ? follow(parentOf(path), inherited) : null;
  return parent ? { ...readSettings(files, parent, depth + 1), ...own } : own;
}

/** A plugin's options, if it is in use. Plugins are a list of names and maps, or one map. */
export function pluginOptions({ plugins }: Settings, name: string): Settings | undefined {
  for (const entry of Array.isArray(plugins) ? asList(plugins) : [plugins]) {
    const named = typeof entry === 'string' ? { [entry]: {} } : asRecord(entry);
    const key = [name, `material/${name}`].find((one) => one in named);
    if (key) return asRecord(named[key]);
  }
  return undefined;
}
