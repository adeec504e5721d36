import { type ParsedPage, scanMdx, splitBareTitle } from '../../../markdown';
import { readPage } from '../../markdown-pages';
import { expandMdx } from '../../mdx';
import { escapeText } from '../../mdx/markup';
import { under } from '../../paths';
import type { SiteFiles } from '../../site-files';
import { asText } from '../../values';
import { type ApiFiles, withApi } from './openapi/page';

export interface PageFacts extends ApiFiles {
  variables: Record<string, string>;
  /** The operation of each page that has no file. */
  madePages: Map<string, string>;
}

/** Fences get the title and the marked lines that Mintlify writes bare, as the hub writes them. */
function withFenceTitles(text: string): string {
  let [result, copied] = ['', 0];
  for (const part of scanMdx(text)) {
    if (part.kind !== 'fence') continue;
    const info = text.slice(part.info.start, part.info.end);
    const { language, title, options } = splitBareTitle(info);
    if (!title && !/\b(?:highlight|theme)=/.test(info)) continue;
    const kept = options.flatMap((option) => {
      const lines = /^highlight=["{]([\d, -]+)["}]$/.exec(option)?.[1];
      return lines ? `{${lines}}` : /^(?:title=|filename=|\{\d)/.test(option) ? option : [];
    });
    const stated = title && !info.includes('title=') ? [`title="${title.replaceAll('"', "'")}"`] : [];
    result += text.slice(copied, part.info.start) + [language, ...stated, ...kept].join(' ');
    copied = part.info.end;
  }
  return result + text.slice(copied);
}

/** The older way to place a snippet, as an import. */
function withSnippetImports(body: string): string {
  if (!body.includes('<Snippet ')) return body;
  let [imports, result, copied] = ['', '', 0];
  for (const part of scanMdx(body)) {
    const file = part.kind === 'tag' && part.tag.name === 'Snippet' && part.tag.attributes.get('file');
    if (!file) continue;
    imports += `import Snippet${part.start} from ${JSON.stringify(`snippet:${file.replace(/^\/?(?:_?snippets\/)?/, '')}`)};\n`;
    result += `${body.slice(copied, part.start)}<Snippet${part.start} />`;
    copied = part.end;
  }
  return (imports && `${imports}\n${result}${body.slice(copied)}`) || body;
}

export function convertPage(path: string, facts: PageFacts, files: SiteFiles): ParsedPage {
  const { home, variables, madePages } = facts;
  const openapi = madePages.get(path);
  const page: ParsedPage = openapi
    ? { body: '', frontMatter: { openapi }, warnings: [] }
    : readPage(files, path);
  const expanded = expandMdx({ ...page, body: withSnippetImports(page.body) }, path, files, {
    aliases: [
      ['/', home],
      ['snippet:', under(home, 'snippets')],
      ['snippet:', under(home, '_snippets')],
      ['', home],
    ],
    bareProps: true,
    prepare: withSnippetImports,
  });
  const filled = (text: string): string =>
    text.replace(/\{\{([\w.-]+)\}\}/g, (whole, name: string) =>
      Object.hasOwn(variables, name) ? (variables[name] ?? '') : whole,
    );
  // Such a page is only a line of the navigation, which leads off the site.
  const url = asText(page.frontMatter.url);
  const link =
    url && expanded.body.trim() === '' ? `[${escapeText(url)}](<${url.replace(/[<>\n]/g, '')}>)\n` : '';
  const body = link || withFenceTitles(filled(expanded.body));
  return withApi({ ...expanded, body, title: page.title && filled(page.title) }, path, facts, files);
}
