import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createParser, percentDecode, rewriteLinks } from '../../../markdown';
import { digest } from '../../../platform/digest';
import type { SourceFile } from '../../files/source';
import type { Converted, Converting } from '../../format';
import { type HtmlRule, htmlToMarkdown } from '../../html';
import { callout } from '../../html/blocks';
import { attribute } from '../../html/dom';
import { isPage, under } from '../../paths';
import { placementOf } from '../../placement';
import { linkTo } from '../../writing';
import { readWikiPage } from './header';

const parser = createParser();

const CALLOUTS: HtmlRule = {
  selector: 'blockquote.is-info, blockquote.is-success, blockquote.is-warning, blockquote.is-danger',
  write: (content, element) =>
    callout(/is-(info|success|warning|danger)/.exec(attribute(element, 'class'))?.[1] ?? 'note', '', content),
};

/** The editor's drawings are SVG files, kept in a fence as Base64. */
function drawing(base64: string, scratch: string): SourceFile | undefined {
  const bytes = Buffer.from(base64, 'base64');
  if (!bytes.subarray(0, 1_000).includes('<svg')) return undefined;
  const name = digest(base64).slice(0, 16);
  const location = join(scratch, `${name}.svg`);
  writeFileSync(location, bytes);
  return { path: `.drawings/${name}/diagram.svg`, location, size: bytes.length };
}

/**
 * Wiki.js shows the title above a page whose sections are of level one, so those go down a level. In its Markdown,
 * every line end is a break, and any paragraph may end in an id.
 */
function restyle(
  body: string,
  title: string | undefined,
  draw: (base64: string) => string | undefined,
): string {
  const lines: (string | undefined)[] = body.split('\n');
  const tokens = parser.parse(body, {});
  const tops = tokens.flatMap(({ type, tag }, at) =>
    type === 'heading_open' && tag === 'h1' ? [tokens[at + 1]?.content] : [],
  );
  const lowers = title !== undefined && (tops.length > 1 || tops.some((text) => text !== title));
  for (const { type, map, markup, info, content } of tokens) {
    const [first, end] = map ?? [0, 0];
    const line = lines[first] ?? '';
    if (type === 'heading_open' && lowers && /^#{1,5}$/.test(markup)) lines[first] = line.replace('#', '##');
    else if (type === 'heading_open' && lowers && markup === '=')
      lines[end - 1] = lines[end - 1]?.replaceAll('=', '-');
    else if (type === 'paragraph_open') {
      for (let at = first; at < end - 1; at++)
        lines[at] = lines[at]?.replace(/(?<! {2}|\\|<br ?\/?>)$/, '  ');
      lines[end - 1] = lines[end - 1]?.replace(/ \{#([\w.-]+)\} *$/, ' <a id="$1"></a>');
    } else if (type === 'fence' && info.trim() === 'diagram') {
      const picture = draw(content);
      if (picture)
        lines.fill(undefined, first, end)[first] =
          `${line.slice(0, line.indexOf(markup))}![Diagram](${picture})`;
    }
  }
  return lines.filter((line) => line !== undefined).join('\n');
}

/** A link that names no language stays in that of its page, and one that names the wiki's own leaves it. */
function inLanguage(body: string, path: string, { site, files }: Converting): string {
  const folder = placementOf(site, path)?.locale?.folder;
  if (folder === undefined) return body;
  return rewriteLinks(body, ({ target }) => {
    const [, name = '', rest = ''] = /^\/([^#?]*?)\/?([#?].*)?$/s.exec(target) ?? [];
    const stem = under(folder, percentDecode(name) || 'home');
    const own = target.startsWith('/') && [`${stem}.md`, `${stem}.html`].find((file) => files.all.has(file));
    return own ? linkTo(path, own) + rest : null;
  });
}

export async function convert(path: string, converting: Converting): Promise<Converted> {
  const { isPublished: _isPublished, ...page } = readWikiPage(converting.files.text(path));
  const made: SourceFile[] = [];
  const draw = (base64: string): string | undefined => {
    const file = drawing(base64, converting.scratch);
    if (file) made.push(file);
    return file && linkTo(path, file.path);
  };
  const markdown = isPage(path) ? page.body : await htmlToMarkdown(page.body, { rules: [CALLOUTS] });
  const body = inLanguage(restyle(markdown, page.title, draw), path, converting);
  return { page: { ...page, body }, made, isWhole: true };
}
