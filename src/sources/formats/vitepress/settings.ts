import { inside, lastSegment, parentOf, under } from '../../paths';
import { Outside, readScript, scriptPath, Unknown, unwrapped } from '../../settings/script';
import { folderNamed, siteHome } from '../../settings/site-home';
import type { SiteFiles } from '../../site-files';
import { asList, asRecord, asText, originOf } from '../../values';

type Fields = Record<string, unknown>;

const OWN_FOLDER = /(?:^|\/)\.v(?:ite|ue)press\/.*$/is;
const SETTINGS = /^(?:\.v(?:ite|ue)press\/config(?:\/index)?|vuepress\.config)\.(?:[cm]?[jt]s|ya?ml|toml)$/i;
const MORE_SETTINGS = /(?:^|\/)config\.m?[jt]s$/i;

export interface Settings {
  /** The file that a warning names. */
  file: string;
  isVuePress: boolean;
  /** The folder that holds `.vitepress` or `.vuepress`. */
  home: string;
  /** The folder of the pages. */
  source: string;
  config: Fields;
  /** The `config.ts` files among the pages, by their folder counted from `source`. */
  additional: Map<string, Fields>;
  /** Something that only a build can follow makes the settings, or puts a sidebar into them. */
  isBuilt: boolean;
}

/** What the site, or one of its languages, tells its theme. */
export function themeOf(config: unknown): Fields {
  const { theme, themeConfig } = asRecord(config);
  return { ...asRecord(unwrapped(theme)), ...asRecord(unwrapped(themeConfig)) };
}

function additionalSettings(files: SiteFiles, source: string): Map<string, Fields> {
  const found = files.find(MORE_SETTINGS).flatMap((path): [string, Fields][] => {
    const folder = inside(source, parentOf(path));
    if (folder === null || /^\.|\//.test(folder)) return [];
    const config = asRecord(unwrapped(readScript(files, path)));
    return 'themeConfig' in config ? [[folder, config]] : [];
  });
  return new Map(found);
}

function isBuilt(read: unknown): boolean {
  const config = unwrapped(read);
  if (read instanceof Outside && /sidebar/i.test(read.name)) return true;
  return config instanceof Unknown || unwrapped(asRecord(config).themeConfig) instanceof Unknown;
}

export function readSettings(files: SiteFiles): Settings | undefined {
  const marks = files.find(/(?:^|\/)(?:\.v(?:ite|ue)press\/|vuepress\.config\.)/i);
  const homeOf = (path: string): string =>
    OWN_FOLDER.test(path) ? path.replace(OWN_FOLDER, '') : parentOf(path);
  const top = siteHome(files, marks.map(homeOf));
  if (top === undefined) return undefined;
  const own = marks.filter((path) => homeOf(path) === top);
  const file = own.find((path) => SETTINGS.test(inside(top, path) ?? ''));
  const read = file && (/[jt]s$/i.test(file) ? readScript(files, file) : files.data(file));
  const config = asRecord(unwrapped(read));
  const isVuePress = /vuepress[./]/i.test(inside(top, file ?? own[0] ?? '') ?? '');
  // VuePress is told its folder on the command line, where its settings lie outside it.
  const isApart = /^vuepress/i.test(lastSegment(file ?? '')) && files.hasFolder(under(top, 'docs'));
  const home = isApart ? under(top, 'docs') : top;
  const source = folderNamed(files, scriptPath(home, config.srcDir)) ?? home;
  return {
    file: file ?? own[0] ?? '',
    isVuePress,
    home,
    source,
    config,
    additional: isVuePress ? new Map<string, Fields>() : additionalSettings(files, source),
    isBuilt: isBuilt(read) && !files.warnings.some(({ path }) => path === file),
  };
}

/** The address that the settings give search engines and social sites. */
export function statedOrigin({ config }: Settings): string | undefined {
  const tags = asList(config.head).map((tag) => asRecord(asList(tag)[1]));
  const own = tags.find(({ property, rel }) => property === 'og:url' || rel === 'canonical');
  return [asRecord(config.sitemap).hostname, themeOf(config).hostname, own?.content, own?.href]
    .map((address) => originOf(asText(address)))
    .find(Boolean);
}
