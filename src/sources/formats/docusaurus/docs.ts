import type { ParsedPage } from '../../../markdown';
import type { Reading } from '../../format';
import { globMatcher } from '../../globs';
import { markdownPages } from '../../markdown-pages';
import { fold, follow, inside, lastSegment, naturalSlug, parentOf, stemOf, under } from '../../paths';
import { placementOf } from '../../placement';
import type { PageHead, Site } from '../../site';
import { asText } from '../../values';
import type { Doc, Facts } from './facts';
import type { Manual } from './settings';

/** `01-intro`, but not a date or a version. */
const NUMBER_PREFIX = /^(?!\d+[-_.]\d)(\d+)\s*[-_.]+\s*(?=[^-_.\s])/;
const DATED = /^(\d{4})[-/](\d\d?)[-/](\d\d?)[-/](.+?)(?:\/index)?$/;

export function splitNumber(name: string, manual: Manual): { name: string; number?: number } {
  const match = manual.keepsNumbers ? null : NUMBER_PREFIX.exec(name);
  return match ? { name: name.slice(match[0].length), number: Number(match[1]) } : { name };
}

export function withoutNumbers(path: string, manual: Manual): string {
  return path
    .split('/')
    .map((segment) => splitNumber(segment, manual).name)
    .join('/');
}

/** Whether a file stands for the folder that it lies in. */
export function isCategoryIndex(path: string): boolean {
  const name = stemOf(lastSegment(path)).toLowerCase();
  return ['index', 'readme', lastSegment(parentOf(path)).toLowerCase()].includes(name);
}

/** What a manual's addresses begin with in the hub. */
export function mountPoint({ route }: Manual, [main]: Manual[]): string {
  return inside(main?.route ?? '', route) ?? route;
}

export function translationFolder(translations: string, { id }: Manual): string {
  return `${translations}/docusaurus-plugin-content-docs${id === 'default' ? '' : `-${id}`}`;
}

/** The manual that holds a file, and the file's path in it. */
export function locate({ facts }: Site<Facts>, path: string): { manual: Manual; within: string } | undefined {
  const places = facts.manuals.flatMap((manual) =>
    [
      ...[...facts.translations.values()].map((top) => `${translationFolder(top, manual)}/${manual.version}`),
      manual.folder,
    ].flatMap((folder) => {
      const within = inside(folder, path);
      return within === null ? [] : { manual, within };
    }),
  );
  return places.sort((a, b) => a.within.length - b.within.length)[0];
}

function readDoc(path: string, within: string, manual: Manual, page: ParsedPage): Doc {
  const { id, sidebar_label: label, unlisted, parse_number_prefixes: parses } = page.frontMatter;
  const stem = parses === false ? stemOf(within) : withoutNumbers(stemOf(within), manual);
  const [folder, name] = [
    parentOf(stem),
    typeof id === 'number' ? String(id) : (asText(id) ?? lastSegment(stem)),
  ];
  const slug = page.slug ?? (isCategoryIndex(within) ? '.' : name);
  const heading = /^# +(.{1,300})/m.exec(page.body)?.[1]?.replace(/\{.*|[`*]/g, '');
  return structuredClone({
    path,
    id: fold(under(folder, name)),
    route: under(manual.route, follow(slug.startsWith('/') ? '' : folder, slug) ?? stem),
    title: page.title ?? asText(heading) ?? name,
    label: typeof label === 'number' ? String(label) : asText(label),
    description: page.description,
    position: page.position ?? splitNumber(lastSegment(within), manual).number,
    isUnlisted: unlisted === true,
  });
}

/** In a blog that is imported by itself, a post's address is made of its date, and the newest comes first. */
function asPost(doc: Doc, within: string, { slug }: ParsedPage): Doc {
  const [, year, month = '', day = '', name] = DATED.exec(stemOf(within)) ?? [];
  if (!year) return doc;
  const date = [year, month.padStart(2, '0'), day.padStart(2, '0')];
  return {
    ...doc,
    route: `blog/${follow('', slug ?? `${date.join('/')}/${name}`)}`,
    position: -Number(date.join('')),
  };
}

/** The pages of all manuals and their translations. Each is noted in the site's facts too. */
export function readDocs(reading: Reading<Facts>): PageHead[] {
  const { site } = reading;
  const { manuals, docs } = site.facts;
  const matcher = (globs: string[]): ((path: string) => boolean) =>
    globMatcher(globs.map((glob) => `/${glob.replace(/^\.\//, '')}`));
  const filters = new Map(
    manuals.map((manual) => {
      const [isIncluded, isExcluded] = [matcher(manual.include), matcher(manual.exclude)];
      return [
        manual,
        (path: string) => (manual.include.length === 0 || isIncluded(path)) && !isExcluded(path),
      ];
    }),
  );
  return markdownPages(reading, (head, page) => {
    const { manual, within = '' } = locate(site, head.path) ?? {};
    if (!manual || !filters.get(manual)?.(within)) return undefined;
    const read = readDoc(head.path, within, manual, page);
    const doc = manual.route === 'blog' ? asPost(read, within, page) : read;
    docs.set(head.path, doc);
    const address = under(mountPoint(manual, manuals), inside(manual.route, doc.route) ?? '');
    const isNatural = naturalSlug(`${address}.md`) === naturalSlug(placementOf(site, head.path)?.path ?? '');
    const slug = isNatural && page.slug === undefined ? undefined : `/${address}`;
    return { ...head, slug, label: doc.label };
  });
}
