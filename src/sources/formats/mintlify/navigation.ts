import { languageTag } from '../../languages';
import { asList, asRecord, asText } from '../../values';
import type { Fields } from './settings';

/** A line of the navigation, in one language and version. */
export interface Entry {
  title?: string;
  /** A page's path without its extension, or an operation such as `GET /users`. */
  name?: string;
  /** The API description that holds from here down, and the folder of the pages that are made from it. */
  api?: { source: string; directory: string };
  /** Stands for every operation of `api`. */
  isWholeApi?: boolean;
  children: Entry[];
}

export interface Choice {
  /** As the settings write it. Left out: the default one. */
  language?: string;
  everyVersion?: boolean;
}

const TITLES = ['group', 'tab', 'anchor', 'dropdown', 'product', 'item', 'version'];
const DIVISIONS = ['products', 'dropdowns', 'tabs', 'anchors', 'menu', 'groups', 'pages'];
/** Mintlify's own codes, where they are not the standard's. */
const CODES: Record<string, string> = { cn: 'zh', jp: 'ja', 'ja-jp': 'ja' };

export function languageOf(code: string | undefined): string | undefined {
  return languageTag(code && Object.hasOwn(CODES, code) ? CODES[code] : code);
}

function defaultOf(options: Fields[]): Fields | undefined {
  return options.find((option) => option.default === true) ?? options[0];
}

export function namesIn(entries: Entry[]): string[] {
  return entries.flatMap(({ name, children }) => [
    ...(name === undefined ? [] : [name]),
    ...namesIn(children),
  ]);
}

/** Before it had languages, sites made a version of each: those are known by their folders. */
function variantsOf(node: Fields): { languages: Fields[]; versions: Fields[] } {
  const [languages, versions] = [asList(node.languages).map(asRecord), asList(node.versions).map(asRecord)];
  const codes = versions.map(
    (version) => /"(?:pages|root)":\[?"\/?([a-z]{2}(?:[-_]\w{2,4})?)\//.exec(JSON.stringify(version))?.[1],
  );
  const known = codes.filter(languageOf);
  if (versions.length < 2 || new Set(known).size < versions.length) return { languages, versions };
  return { languages: versions.map((one, index) => ({ ...one, language: codes[index] })), versions: [] };
}

/** The codes of the languages, the default one first. */
export function languagesIn(value: unknown): string[] {
  if (typeof value !== 'object') return [];
  const node = asRecord(value);
  const { languages, versions } = variantsOf(node);
  const own = [defaultOf(languages), ...languages].flatMap((one) => asText(one?.language) ?? []);
  const inner = [defaultOf(versions), ...DIVISIONS.flatMap((key) => asList(node[key]))];
  return [...new Set([...own, ...inner.flatMap(languagesIn)])];
}

function apiOf({ openapi }: Fields): Entry['api'] {
  const [first] = [openapi].flat();
  const source = asText(first) ?? asText(asRecord(first).source);
  return source ? { source, directory: asText(asRecord(first).directory) ?? 'api-reference' } : undefined;
}

export function entriesOf(node: Fields, choice: Choice, outer?: Entry['api']): Entry[] {
  const api = apiOf(node) ?? outer;
  const { languages, versions } = variantsOf(node);
  const language = languages.find((one) => one.language === choice.language) ?? defaultOf(languages);
  const variants = [language, ...(choice.everyVersion ? versions : [defaultOf(versions)])];
  const entries = [
    ...variants.flatMap((variant) => (variant ? entriesOf(variant, choice, api) : [])),
    ...DIVISIONS.flatMap((key) => asList(node[key])).flatMap((item): Entry | Entry[] => {
      if (typeof item === 'string') return { name: item, api, children: [] };
      const inner = asRecord(item);
      const title = TITLES.map((key) => asText(inner[key])).find(Boolean);
      const [name, children] = [asText(inner.root) ?? asText(inner.page), entriesOf(inner, choice, api)];
      return name === undefined && children.length === 0 ? [] : { title, name, api, children };
    }),
  ];
  const namesOperations = namesIn(entries).some((name) => /(?:^| )[A-Z]{3,7} \/|webhook /.test(name));
  const isWhole = apiOf(node) && !namesOperations && (entries.length === 0 || node.pages !== undefined);
  return isWhole ? [...entries, { api, isWholeApi: true, children: [] }] : entries;
}
