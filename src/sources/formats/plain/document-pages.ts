import { percentDecode } from '../../../markdown';
import { kindOf, refusalOf } from '../../documents';
import { readMarkup } from '../../documents/web/markup';
import { failureOf, readText } from '../../files/read-text';
import type { SourceFile } from '../../files/source';
import type { Reading } from '../../format';
import { fold, isFolderPage, parentOf, stemOf } from '../../paths';
import { isInSite } from '../../placement';
import type { PageHead } from '../../site';
import type { PlainFacts } from './facts';
import { finderOf, surveyHtml, targetsInMarkdown } from './links';

/** What lies in these is a page's or a program's material, whatever its kind. */
const MATERIAL =
  /(?:^|\/)(?:[^/]+[_.]files|images?|img|icons|figures|figs|fixtures|testdata|vendor|_build|_site|dist)\//i;
/** And HTML in these was built, or is a part of a program or a theme. */
const PROGRAM =
  /(?:^|\/)(?:_[^/]+|build|out|site|public|static|assets|target|coverage|htmlcov|lcov-report|templates?|layouts?|partials|includes|themes?|overrides|src|app|tests?|demos?)\//i;
const BUILT_NAME = /(?:^|\/)(?:404|search|genindex[\w-]*|py-modindex)\.html?$/i;
const TEMPLATE =
  /\{%-?\s*(?:extends|block|include|if|for)\s|<%[=@ -]|<\?php|\{\{-?\s*(?:define|partial|template|range|#if|#each|>)|^---\n/;
const NO_PAGE = 'A part of a program, a theme or a build, and no page links to it';

/** Notes what an HTML file links to. Gives the reason if it is no page. */
function surveyed(file: SourceFile, { files }: Reading, targets: Map<string, string[]>): string | undefined {
  try {
    const markup = readMarkup(file.location, files.encoding);
    const found = surveyHtml(markup);
    // A page about templates shows their marks as code.
    if (files.all.size > 1 && TEMPLATE.test(markup) && !/<(?:pre|code)[\s>]/i.test(markup)) return NO_PAGE;
    const isRedirect = /http-equiv=["']?refresh/i.test(markup) && found.letters < 300;
    if (isRedirect || (found.letters === 0 && !found.hasPicture))
      return 'It has no text of its own: it leads elsewhere, or a script fills it';
    targets.set(file.path, found.targets);
    return undefined;
  } catch (error) {
    return files.all.size > 1 ? failureOf(error) : undefined;
  }
}

/** The Word, PDF and HTML files that are pages of their own: those that no page has for an attachment. */
export function documentPages(reading: Reading<PlainFacts | undefined>, markdown: PageHead[]): PageHead[] {
  const { site, files } = reading;
  const documents = [...files.all.values()].filter(({ path }) => kindOf(path) && isInSite(site, path));
  if (documents.length === 0 || files.find(/(?:^|\/)\.obsidian\//).length > 0) return [];
  const find = finderOf(documents.map(({ path }) => path));
  const attached = new Set(
    markdown.flatMap(({ path }) => {
      const { text } = readText(files.all.get(path) as SourceFile, files.encoding);
      return targetsInMarkdown(text).flatMap((target) => find(target, path));
    }),
  );
  const placeOf = (path: string): string => fold(isFolderPage(path) ? parentOf(path) : stemOf(path));
  const written = new Set(markdown.map(({ path }) => placeOf(path)));
  // A folder that holds nothing else is about these files, wherever they lie.
  const isAside = (path: string): boolean =>
    MATERIAL.test(path) ||
    (kindOf(path) === 'html' && (PROGRAM.test(path) || (files.all.size > 1 && BUILT_NAME.test(path))));
  const hasOthers = markdown.length > 0 || documents.some(({ path }) => !isAside(path));

  const targets = new Map<string, string[]>();
  const reasonOf = (file: SourceFile): string | undefined => {
    if (hasOthers && isAside(file.path)) return NO_PAGE;
    if (kindOf(file.path) !== 'html') return refusalOf(file.path);
    return written.has(placeOf(file.path))
      ? 'A Markdown file of the same name is its page'
      : surveyed(file, reading, targets);
  };
  const judged = documents
    .filter(({ path }) => !attached.has(path))
    .map((file) => ({ ...file, reason: reasonOf(file) }));

  site.facts = { anchors: new Set() };
  for (const [from, links] of targets) {
    for (const target of links) {
      for (const path of find(target, from)) if (kindOf(path) !== 'html') attached.add(path);
      if (target.indexOf('#') > 0)
        site.facts.anchors.add(percentDecode(target.slice(target.indexOf('#') + 1)));
    }
  }
  return judged.flatMap(({ path, size, reason }) => {
    if (reason && !attached.has(path)) files.skip(path, reason);
    return reason || attached.has(path) ? [] : { path, size, aliases: [] };
  });
}
