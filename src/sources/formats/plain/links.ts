import { Parser } from 'htmlparser2';
import { isRemote, percentDecode, rewriteLinks } from '../../../markdown';
import { fold, follow, lastSegment, parentOf } from '../../paths';

const NAMES_DOCUMENT = /\.(?:pdf|docx?|x?html?)\b/i;
/** MkDocs' snippets, Liquid's and mdBook's includes, and VitePress's. */
const INCLUDE = /(?:--8<--|\binclude\w*:?|^<<<)[ \t]+["']?([^\s"'{}]+)/gm;

export function targetsInMarkdown(text: string): string[] {
  if (!NAMES_DOCUMENT.test(text)) return [];
  const targets = [...text.matchAll(INCLUDE)].map(([, target = '']) => target);
  rewriteLinks(text, ({ target }) => {
    targets.push(target);
    return null;
  });
  return targets;
}

/** What an HTML file links to or embeds, and how many letters it shows. */
export function surveyHtml(markup: string): { targets: string[]; letters: number; hasPicture: boolean } {
  const found = { targets: [] as string[], letters: 0, hasPicture: false };
  let unseen: string | undefined;
  const parser = new Parser({
    onopentag(name, { href, src, data }) {
      if (/^(?:script|style|title|noscript|template)$/.test(name)) unseen ??= name;
      found.hasPicture ||= name === 'img';
      const target = href ?? src ?? data;
      if (target && name !== 'link' && !target.startsWith('data:')) found.targets.push(target);
    },
    onclosetag: (name) => void (unseen = name === unseen ? undefined : unseen),
    ontext: (text) => void (found.letters += unseen ? 0 : text.trim().length),
  });
  parser.end(markup);
  return found;
}

/** Finds the files that a link may mean: the one at its path, or else any whose path ends so. */
export function finderOf(paths: string[]): (target: string, from: string) => string[] {
  const byName = new Map<string, string[]>();
  for (const path of paths) {
    const name = fold(lastSegment(path));
    if (byName.get(name)?.push(path) === undefined) byName.set(name, [path]);
  }
  return (target, from) => {
    if (isRemote(target)) return [];
    const written = fold(percentDecode(target.trim().replace(/[?#].*/s, ''))).replaceAll('\\', '/');
    const named = byName.get(lastSegment(written)) ?? [];
    const exact = named.filter((path) => fold(path) === follow(fold(parentOf(from)), written));
    const end = `/${written.replace(/^(?:\.{0,2}\/|@site\/|[@~]\/)+/, '')}`;
    return exact.length > 0
      ? exact
      : named.filter((path) => `/${fold(path)}`.endsWith(end) || end.endsWith(`/${fold(path)}`));
  };
}
