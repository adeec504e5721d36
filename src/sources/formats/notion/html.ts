import type { Converted } from '../../format';
import { type HtmlElement, htmlToMarkdown, parseHtml } from '../../html';
import { block } from '../../html/blocks';
import { all, attribute, create, moveChildren, replace, textOf, unwrap } from '../../html/dom';
import type { SiteFiles } from '../../site-files';
import { headingIds, headingKey, lowerHeadings } from '../../wiki/headings';
import { placeholder } from '../../writing';
import { BLOCK_RULES, prepareBlocks } from './blocks';
import { databaseTable, tableWithin } from './database';
import { isAddress, type Links } from './links';
import type { NotionPage } from './pages';

/** Holds Markdown that stands in an element's place. */
const WRITTEN = 'data-written';

async function readBody(page: NotionPage, files: SiteFiles): Promise<HtmlElement> {
  const html = await parseHtml(files.text(page.path));
  const root = html.createElement('div');
  const properties = html.querySelector('header table.properties');
  if (properties) {
    const head = create(root, 'tr');
    for (const name of ['Property', 'Value']) head.appendChild(create(root, 'th', {}, name));
    properties.insertBefore(head, properties.firstChild);
  }
  for (const part of [html.querySelector('header .page-description'), properties])
    if (part) root.appendChild(part);
  moveChildren(html.querySelector('.page-body') ?? html.body, root);
  for (const element of all(root, `[${WRITTEN}]`)) element.removeAttribute(WRITTEN);
  prepareBlocks(root);
  lowerHeadings(root);
  return root;
}

async function followLinks(root: HtmlElement, links: Links): Promise<void> {
  const { page: own, files } = links;
  const headings = new Map([[own, headingIds(own.title, root)]]);
  for (const link of all(root, 'a[href]')) {
    const written = attribute(link, 'href');
    const block = /#([\da-f-]{32,36})$/i.exec(written)?.[1];
    const isWithin = block !== undefined && written === `#${block}`;
    const found = isWithin ? { page: own, target: '', name: own.title } : links.find(written, textOf(link));
    if (!found) continue;
    const { page, name } = found;
    if (page && block && !headings.has(page)) {
      const body = page.kind === 'html' ? await readBody(page, files).catch(() => undefined) : undefined;
      headings.set(page, body ? headingIds(page.title, body) : new Map<string, string>());
    }
    // Only a heading has an address in the hub. A link to any other block leads to its page.
    const fragment = page && block ? headings.get(page)?.get(headingKey(block)) : undefined;
    link.setAttribute('href', page ? links.to(page, fragment) : found.target);
    if (isAddress(textOf(link), written)) link.textContent = name;
    if ('isAbsent' in found) replace(link, create(link, 'p', { [WRITTEN]: placeholder(name) }));
    else if (isWithin && !fragment) unwrap(link);
    else if (/\.csv$/i.test(written) && link.parentNode?.matches('.collection-content')) {
      const table = tableWithin(page, links);
      if (table) replace(link, create(link, 'p', { [WRITTEN]: table }));
    }
  }
}

export async function convertHtml(page: NotionPage, links: Links): Promise<Converted> {
  const root = await readBody(page, links.files);
  const table = root.querySelector('table.collection-content') ? '' : databaseTable(page, links);
  await followLinks(root, links);
  const markdown = await htmlToMarkdown(root, {
    rules: [
      { selector: `[${WRITTEN}]`, write: (_content, element) => block(attribute(element, WRITTEN)) },
      ...BLOCK_RULES,
    ],
    image: (source) => links.find(source, '')?.target ?? source,
  });
  return links.attachments.converted(page.title, [markdown, table].filter(Boolean).join('\n\n'));
}
