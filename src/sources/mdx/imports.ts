import { fold, follow, isHidden, parentOf, under } from '../paths';
import type { SiteFiles } from '../site-files';

const EXTENSIONS = ['tsx', 'jsx', 'ts', 'js', 'mjs', 'json', 'mdx', 'md'];
const foldedPaths = new WeakMap<object, Map<string, string>>();

/** What an import may begin with, and the folder that this stands for. The first that finds a file counts. */
export type Aliases = [start: string, folder: string][];

/** Where Astro, Docusaurus and Mintlify look, for pages whose settings are out of reach. */
export const USUAL_ALIASES: Aliases = [
  ['/', ''],
  ['@site/', ''],
  ['~/', 'src'],
  ['@/', 'src'],
];

function existing(path: string, { all }: SiteFiles): string | undefined {
  if (all.has(path)) return path;
  const folded = foldedPaths.get(all) ?? new Map([...all.keys()].map((one) => [fold(one), one]));
  foldedPaths.set(all, folded);
  return folded.get(fold(path));
}

/** The file that an import in the file `from` names. Never a hidden one. */
export function importedFile(
  name: string,
  from: string,
  aliases: Aliases,
  files: SiteFiles,
): string | undefined {
  const bare = name.replace(/\?.*/s, '');
  const places = /^\.\.?[/\\]/.test(bare)
    ? [follow(parentOf(from), bare)]
    : aliases.map(([start, folder]) =>
        bare.startsWith(start) ? follow(folder, bare.slice(start.length)) : null,
      );
  for (const place of places) {
    if (place === null || isHidden(place)) continue;
    const stems = [place.replace(/\.js$/, ''), under(place, 'index')];
    for (const path of [place, ...stems.flatMap((stem) => EXTENSIONS.map((end) => `${stem}.${end}`))]) {
      const file = existing(path, files);
      if (file !== undefined) return file;
    }
  }
  return undefined;
}
