import { follow, isHidden, parentOf } from '../../paths';
import { parseJson } from '../../settings/json';
import { settle } from '../../settings/script/settle';
import type { SiteFiles } from '../../site-files';
import { asList, asRecord, asText } from '../../values';

export type Fields = Record<string, unknown>;

const MOST_REFERENCES = 1_000;

/** A file of JSON with each `$ref` replaced by the file that it names. Undefined if it cannot be read. */
export function readSettings(files: SiteFiles, path: string): Fields | undefined {
  const parsed = new Map<string, unknown>();
  let references = 0;
  function read(file: string, trail: string[]): unknown {
    if (!parsed.has(file))
      parsed.set(
        file,
        files.settings(file, (text) => settle(parseJson(text))),
      );
    return resolve(parsed.get(file), [...trail, file]);
  }
  function resolve(value: unknown, trail: string[]): unknown {
    if (Array.isArray(value)) return value.map((item) => resolve(item, trail));
    if (typeof value !== 'object' || value === null) return value;
    const { $ref: name, ...rest } = value as Fields;
    const own = Object.fromEntries(Object.entries(rest).map(([key, part]) => [key, resolve(part, trail)]));
    const from = trail.at(-1) ?? path;
    if (typeof name !== 'string' || ++references > MOST_REFERENCES || trail.length > 10) return own;
    const file = follow(parentOf(name.startsWith('/') ? path : from), name);
    if (file === null || isHidden(file) || !files.all.has(file) || trail.includes(file)) {
      files.warn(from, `${name.slice(0, 200)} was not read: it is no other file in the folder.`);
      return own;
    }
    const named = read(file, trail);
    return Array.isArray(named) ? named : { ...asRecord(named), ...own };
  }
  const settings = read(path, []);
  return settings === undefined ? undefined : asRecord(settings);
}

function firstPage(entry: unknown): string {
  return typeof entry === 'string' ? entry : entry ? firstPage(asList(asRecord(entry).pages)[0]) : '';
}

/** In mint.json a tab or an anchor has the groups whose pages lie below its `url`. */
function divided(groups: unknown[], settings: Fields): Fields {
  const tabs = [...asList(settings.tabs), ...asList(settings.anchors)].map(asRecord);
  const startOf = (tab: Fields): string => asText(tab.url)?.replace(/^\//, '') ?? '';
  const ownerOf = (group: unknown): Fields | undefined =>
    tabs
      .filter((tab) => startOf(tab) && firstPage(group).replace(/^\//, '').startsWith(startOf(tab)))
      .sort((a, b) => startOf(b).length - startOf(a).length)[0];
  const owners = groups.map(ownerOf);
  const primary = asRecord(settings.primaryTab).name ?? asRecord(settings.topAnchor).name ?? 'Documentation';
  return {
    tabs: [undefined, ...tabs].map((tab) => ({
      tab: tab?.name ?? primary,
      openapi: tab?.openapi,
      groups: groups.filter((_, index) => owners[index] === tab),
    })),
  };
}

function ofVersion(entries: unknown[], version: string): unknown[] {
  return entries.flatMap((entry) => {
    if (typeof entry === 'string') return entry;
    const { version: own = version, pages, ...group } = asRecord(entry);
    return own === version ? { ...group, pages: ofVersion(asList(pages), version) } : [];
  });
}

/** The navigation as docs.json states one, whichever file it is from. */
export function navigationOf(settings: Fields): Fields {
  const { navigation: groups } = settings;
  if (!Array.isArray(groups)) return asRecord(groups);
  const versions = asList(settings.versions).map((one) =>
    typeof one === 'string' ? { name: one } : asRecord(one),
  );
  if (versions.length === 0) return divided(groups, settings);
  const areLanguages =
    new Set(versions.map(({ locale }) => locale)).size === versions.length && versions.length > 1;
  return {
    [areLanguages ? 'languages' : 'versions']: versions.map((version) => ({
      ...(areLanguages ? { language: version.locale ?? 'en' } : { version: version.name }),
      default: version.default,
      ...divided(ofVersion(groups, String(version.name)), settings),
    })),
  };
}
