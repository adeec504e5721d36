import type { NavNode } from '../site';

const DEEPEST = 20;
const LIST_LINE = /^([ \t]*)((?:[-*+]|\d+[.)])[ \t]+)?(\S.*)$/;
const LEADING_LINK = /^[*_]*(?:\[\[([^\]|]+)[^\]]*\]\]|\[((?:\\.|[^\]\\])*)\]\((?:<([^>]*)>|([^)"]*)))/;

function plain(text: string): string {
  return text.replace(/\\(?=\p{P})|[*`]/gu, '').trim();
}

/** A nested list of links. With `headings`, as in a SUMMARY.md, each heading after the first link opens a section. */
export function listNavigation(markdown: string, from: string, headings = false): NavNode[] {
  const top: NavNode[] = [];
  let section = top;
  let open: { indent: number; children: NavNode[] }[] = [];
  let isTitle = true;
  for (const line of markdown.split('\n')) {
    const [, space = '', marker, text = ''] = LIST_LINE.exec(line.slice(0, 2000)) ?? [];
    const [, hashes, heading] = (headings && !marker && /^(#{1,6}) +([^<]*)/.exec(text)) || [];
    if (heading !== undefined || (headings && /^(?:-{3,}|\*{3,})\s*$/.test(line))) {
      [section, open] = [top, []];
      if (heading && !(isTitle && hashes === '#'))
        top.push({ title: plain(heading), children: (section = []) });
      isTitle = false;
      continue;
    }
    const [, wiki, label, angled, bare] = LEADING_LINK.exec(text) ?? [];
    const link = (wiki ?? angled ?? bare)?.trim();
    if (!marker && !link) continue;
    isTitle = false;
    const children: NavNode[] = [];
    open = open.filter(({ indent }) => indent < space.length).slice(0, DEEPEST);
    (open.at(-1)?.children ?? section).push({
      title: plain(label ?? wiki ?? text),
      ...(link && { link, from }),
      children,
    });
    open.push({ indent: space.length, children });
  }
  return top;
}
