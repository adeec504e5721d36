import { isRemote, percentDecode } from '../../../markdown';
import type { Converted, Converting } from '../../format';
import { type HtmlElement, htmlToMarkdown, parseHtml } from '../../html';
import { all, attribute, create, moveChildren, rename, replace, textOf, unwrap } from '../../html/dom';
import { lastSegment } from '../../paths';
import type { SiteFiles } from '../../site-files';
import { headingIds, headingKey, lowerHeadings } from '../../wiki/headings';
import { fileAt, PageFiles } from '../../wiki/page-files';
import { linkTo } from '../../writing';
import { attachmentAt, inTheWiki, pageAt } from './addresses';
import { MACRO_RULES, prepareMacros } from './macros';
import type { Spaces } from './space';

/** The export writes XHTML, in which any element may close itself. */
const SELF_CLOSED =
  /<(a|div|span|iframe|script|textarea|p|td|th|li|ul|ol|time|strong|em|code)\b([^<>]*)\/>/gi;
const ANCHOR = '.confluence-anchor-link';
const ALIAS = 'data-linked-resource-default-alias';

interface Body {
  root: HtmlElement;
  /** The hub's id for each place that a link can name, by its key. */
  anchors: Map<string, string>;
  emptyMacros: number;
}

function addComments(root: HtmlElement, heading: HtmlElement | null | undefined): void {
  const comments = heading?.closest('.pageSection')?.querySelector('table');
  if (!comments) return;
  const box = create(root, 'details');
  box.appendChild(create(root, 'summary', {}, textOf(heading).replace(/ ?:$/, '')));
  comments.setAttribute('role', 'presentation');
  box.appendChild(comments);
  root.appendChild(box);
}

async function readBody(path: string, files: SiteFiles, spaces: Spaces): Promise<Body> {
  const page = await parseHtml(files.text(path).replace(SELF_CLOSED, '<$1$2></$1>'));
  const root = page.createElement('div');
  const content = page.querySelector('#main-content') ?? page.querySelector('.wiki-content');
  const comments = page.querySelector('h2#comments.pageSectionTitle');
  if (content) moveChildren(content, root);
  addComments(root, comments);
  const emptyMacros = prepareMacros(root);
  lowerHeadings(root);
  const title = spaces.pages.get(path)?.title ?? '';
  const anchors = headingIds(title, root);
  for (const anchor of all(root, ANCHOR)) {
    const key = headingKey(attribute(anchor, 'id'));
    const id = attribute(anchor, 'id')
      .replace(`${title.replace(/[\s-]/g, '')}-`, '')
      .replace(/^id-/, '');
    const isNew = !anchors.has(headingKey(id));
    if (isNew) anchors.set(headingKey(id), id);
    anchors.set(key, anchors.get(headingKey(id)) ?? id);
    anchor.setAttribute('id', isNew ? id : '');
  }
  return { root, anchors, emptyMacros };
}

/** Points a page's links at the files of the export. */
class Links {
  private readonly anchors = new Map<string, Body['anchors']>();
  readonly attachments: PageFiles;

  constructor(
    private readonly path: string,
    private readonly files: SiteFiles,
    private readonly spaces: Spaces,
    body: Body,
  ) {
    this.anchors.set(path, body.anchors);
    this.attachments = new PageFiles(path, files);
  }

  /** Undefined for anything but an attachment that the export holds. */
  toFile(address: string, alias: string): string | undefined {
    const { files, spaces, path } = this;
    const file =
      (isRemote(address) ? undefined : fileAt(files, path, address)) ?? attachmentAt(address, spaces);
    if (file === undefined || !files.all.has(file) || !/(?:^|\/)(?:attachments|download)\//.test(file))
      return undefined;
    return this.attachments.attach(file, spaces.names.get(file) || alias || lastSegment(file));
  }

  async toPage(address: string): Promise<string | undefined> {
    const { files, spaces, path } = this;
    const file = address.startsWith('#')
      ? path
      : isRemote(address)
        ? undefined
        : fileAt(files, path, address);
    const isIndex = /^index\.html?$/i.test(lastSegment(file ?? ''));
    const page = spaces.pages.has(file ?? '')
      ? file
      : isIndex
        ? spaces.tree[0]?.path
        : pageAt(address, spaces);
    if (page === undefined) return undefined;
    const written = percentDecode(/#(.*)/s.exec(address)?.[1] ?? '');
    if (written && !this.anchors.has(page)) {
      const body = await readBody(page, files, spaces).catch(() => undefined);
      this.anchors.set(page, body?.anchors ?? new Map<string, string>());
    }
    // Cloud spells out the code units of an emoji.
    const fragment =
      this.anchors.get(page)?.get(headingKey(written.replace(/\\u[\dA-F]{4}/g, ''))) ?? written;
    return page === path && fragment ? `#${encodeURIComponent(fragment)}` : linkTo(path, page, fragment);
  }
}

export async function convertPage(path: string, { site, files }: Converting<Spaces>): Promise<Converted> {
  const spaces = site.facts;
  const body = await readBody(path, files, spaces);
  const { root, emptyMacros } = body;
  const links = new Links(path, files, spaces, body);
  for (const person of all(root, 'a.user-mention')) replace(person, `@${textOf(person)}`);
  for (const person of all(root, 'a.confluence-userlink, a.createlink, a.aui-label-split-main'))
    unwrap(person);
  // A file is shown as a picture of its first page.
  for (const link of all(root, 'a.confluence-embedded-file'))
    link.textContent = attribute(link, ALIAS) || textOf(link);
  for (const player of all(root, 'video, audio, embed')) {
    player.setAttribute('href', attribute(player, 'src') || attribute(player.querySelector('source'), 'src'));
    rename(player, 'a').textContent = attribute(player, ALIAS) || lastSegment(attribute(player, 'href'));
  }
  for (const link of all(root, 'a[href]')) {
    const address = attribute(link, 'href');
    const page = await links.toPage(address);
    const title = spaces.pages.get(pageAt(address, spaces) ?? '')?.title;
    if (title && textOf(link) === address) link.textContent = title;
    const file = page === undefined ? links.toFile(address, attribute(link, ALIAS)) : undefined;
    link.setAttribute('href', page ?? file ?? inTheWiki(address, spaces));
  }
  const markdown = await htmlToMarkdown(root, {
    rules: MACRO_RULES,
    keepsAnchor: (_id, element) => element.matches(ANCHOR),
    image: (source, image) =>
      links.toFile(attribute(image, 'data-image-src') || source, attribute(image, ALIAS)) ??
      links.toFile(source, attribute(image, ALIAS)) ??
      inTheWiki(source, spaces),
  });

  const { title = '', attachments = [] } = spaces.pages.get(path) ?? {};
  const absent = attachments.filter((file) => !files.all.has(file)).map((file) => spaces.names.get(file));
  for (const file of attachments)
    if (files.all.has(file)) links.attachments.attach(file, spaces.names.get(file) ?? '');
  if (absent.length > 0)
    files.warn(
      path,
      `The export lists attachments that it does not hold: ${absent.join(', ').slice(0, 500)}`,
    );
  if (emptyMacros > 0)
    files.warn(path, 'The export does not hold what a macro showed. A placeholder stands there.');
  return links.attachments.converted(title, markdown);
}
