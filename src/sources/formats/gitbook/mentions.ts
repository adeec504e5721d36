import { percentDecode } from '../../../markdown';
import { escapeText } from '../../html/escape';
import { parentOf } from '../../paths';
import type { Facts } from './recognise';
import type { Rewrite } from './rewrites';
import { meanings } from './summary';

const TARGET = String.raw`(?:<([^<>\n]+)>|((?:\\.|[^\s\\()]|\([^\s()]*\))+))`;
const TEXT = String.raw`((?:\\.|[^[\]\\\n])*)`;

/** GitBook saves a link to a page under its file's name, and shows its title. */
export function mentions(path: string, { titles }: Facts): Rewrite[] {
  const titleOf = (target: string): string | undefined => {
    const [file = '', fragment] = target.replace(/\\(?=\p{P})/gu, '').split('#');
    const heading = fragment && percentDecode(fragment).replace(/^id-/, '').replaceAll('-', ' ');
    const title = file
      ? meanings(parentOf(path), file)
          .map((one) => titles.get(one))
          .find(Boolean)
      : '';
    if (title === undefined) return undefined;
    return [title, heading && heading.charAt(0).toUpperCase() + heading.slice(1)].filter(Boolean).join(': ');
  };
  const link = (text: string, angled: string | undefined, bare = ''): string => {
    const title = titleOf(angled ?? bare);
    return `[${title ? escapeText(title) : text}](${angled ? `<${angled}>` : bare})`;
  };
  const anchor = (whole: string, href: string): string => {
    const title = titleOf(href)?.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    return title ? `<a href="${href}">${title}</a>` : whole;
  };
  return [
    [
      new RegExp(String.raw`\[${TEXT}\]\(${TARGET} "mention"\)`, 'g'),
      (_, ...parts) => link(parts[0] ?? '', parts[1], parts[2]),
    ],
    [
      new RegExp(String.raw`(\{% content-ref [^\n{]*%\}\s*)\[${TEXT}\]\(${TARGET}\)`, 'g'),
      (_, tag, text, angled, bare) => tag + link(text, angled, bare),
    ],
    [/\{% page-ref page="([^"\n<>]+)" %\}/g, (_, page) => link(escapeText(page), page)],
    [/<a data-mention href="([^"<>]+)">[^<>]*<\/a>/g, anchor],
    [/<a href="([^"<>]+)">[^<>\s]*\.md<\/a>/g, anchor],
  ];
}
