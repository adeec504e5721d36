import type { Env, Token } from 'markdown-it';
import { cleanText } from '../clean-text';
import { createParser } from '../parser';
import { eachToken } from '../syntax/rules';
import { isComponent, splitTags } from '../syntax/tags';
import { isReference } from '../syntax/wikilinks';
import { type Candidate, findCandidates, type FoundLink } from './candidates';

/*
 * markdown-it keeps no source positions for inline text. So each place that looks like a target gets a
 * numbered mark, the marked text is parsed, and the marks that come out at the start of a real link's
 * target say which places were links and not code, comments or prose.
 */
const MARK = '\uFDD0';
const MARKED = /^\uFDD0(\d+)\uFDD0/;

const md = createParser();
md.normalizeLink = (address) => address;
md.core.ruler.disable(['footnote_tail', 'check_expansion']);
md.core.ruler.before('inline', 'skip_unmarked', ({ tokens }) => {
  for (const token of tokens)
    if (token.type === 'inline' && !token.content.includes(MARK)) token.content = '';
});

function withMarks(text: string, candidates: Candidate[]): string {
  const piece = (from: number, to?: number): string => text.slice(from, to).replaceAll(MARK, '\uFDD1');
  const marked = candidates.map(
    ({ at }, index) => `${MARK}${index}${MARK}${piece(at, candidates[index + 1]?.at)}`,
  );
  return piece(0, candidates[0]?.at) + marked.join('');
}

/** The kind of link that each candidate turned out to be, by its number. */
function confirm(text: string, candidates: Candidate[]): Map<number, FoundLink['kind']> {
  const kinds = new Map<number, FoundLink['kind']>();
  const note = (target: unknown, kind: FoundLink['kind']): void => {
    const number = Number(MARKED.exec(String(target))?.[1] ?? -1);
    if (kinds.get(number) !== 'image') kinds.set(number, kind);
  };
  const env: Env = {};
  const source = cleanText(withMarks(text, candidates));
  const visit = (token: Token): void => {
    const kind = token.type === 'image' ? 'image' : 'link';
    if (token.markup === 'wiki') {
      if (!isReference(token.info.replace(MARKED, ''), { env, md })) note(token.info, kind);
    } else if (token.type === 'image' || token.type === 'link_open') {
      note(token.attrGet(kind === 'image' ? 'src' : 'href'), kind);
    } else if (token.type === 'html_block' || token.type === 'html_inline') {
      for (const tag of splitTags(token.content)) {
        if (typeof tag === 'string') continue;
        const isJsx = !tag.shortcode && isComponent(tag);
        const isImage = /^(?:img|image|figure)$/i.test(tag.name);
        for (const [name, value] of tag.attributes) {
          if (isJsx || !/^(?:img|link|url)$/.test(name))
            note(value, name === 'img' || (isImage && name === 'src') ? 'image' : 'link');
          // A component's title or caption may hold Markdown.
          if (isJsx) for (const rest of value.split('](').slice(1)) note(rest, 'link');
        }
      }
    }
  };
  eachToken(md.parse(source, env), visit);
  for (const { href } of Object.values(env.references ?? {})) {
    note(href, /\.(?:png|jpe?g|gif|svg|webp|avif)(?:$|[?#])/i.test(href) ? 'image' : 'link');
  }
  return kinds;
}

/**
 * Calls `rewrite` for each link and image outside code, in order, and puts in the targets it returns.
 * Every other character stays as it is. Throws `MarkdownLimitError` past a limit.
 */
export function rewriteLinks(markdown: string, rewrite: (link: FoundLink) => string | null): string {
  const candidates = findCandidates(markdown, md);
  if (candidates.length === 0) return markdown;
  const kinds = confirm(markdown, candidates);

  let result = '';
  let copied = 0;
  let line = 1;
  let counted = 0;
  for (const [number, { syntax, read }] of candidates.entries()) {
    const kind = kinds.get(number);
    const span = kind && read();
    if (!kind || !span || span.start < counted) continue;
    line += markdown.slice(counted, span.start).match(/\r\n?|\n/g)?.length ?? 0;
    counted = span.start;
    const target = span.start < copied ? null : rewrite({ kind, syntax, target: span.target, line });
    if (target === null || (target === span.target && syntax !== 'wiki')) continue;
    result += markdown.slice(copied, span.start) + span.write(target);
    copied = span.end;
  }
  return result + markdown.slice(copied);
}
