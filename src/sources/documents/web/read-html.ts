import { percentDecode } from '../../../markdown';
import { errorMessage } from '../../../platform/operator-error';
import { htmlToMarkdown, parseHtml } from '../../html';
import { all, attribute, textOf } from '../../html/dom';
import { type DocumentOrder, Pictures, type ReadDocument, statedTitle } from '../document';
import { DocumentError } from '../document-error';
import { takeTitle } from '../outline';
import { pictureType } from '../picture-type';
import { undoEditors } from './editors';
import { mainContent } from './main-content';
import { readMarkup } from './markup';
import { leadToOrigin, formerAddress } from './origin';

export interface HtmlOrder extends DocumentOrder {
  name: string;
  encoding?: string;
  /** The ids that other files link to. */
  anchors?: ReadonlySet<string>;
  /** No other page comes with it, so its links can only mean the site that it was saved from. */
  isAlone?: boolean;
}

const DATA_PICTURE = /(?<=\ssrc\s{0,9}=\s{0,9}(["']))data:image\/([^,"'<>]{1,80}),/gi;

/** Before the page is parsed, as they are most of its bytes. */
async function storePictures(markup: string, pictures: Pictures, warnings: string[]): Promise<string> {
  const pieces: string[] = [];
  let done = 0;
  for (const { index, 0: head, 1: quote = '"', 2: kind = '' } of markup.matchAll(DATA_PICTURE)) {
    if (index < done) continue;
    const end = markup.indexOf(quote, index);
    if (end < 0) break;
    const data = percentDecode(markup.slice(index + head.length, end));
    const bytes = Buffer.from(data, /base64$/i.test(kind) ? 'base64' : 'utf8');
    const type = await pictureType(bytes);
    if (!type)
      warnings.push('A picture that is damaged, or of a kind that browsers do not show, was left out.');
    pieces.push(markup.slice(done, index), (type && pictures.add(bytes, type)) ?? '');
    done = end;
  }
  return pieces.join('') + markup.slice(done);
}

export async function readHtml({
  location,
  folder,
  name,
  encoding,
  anchors,
  isAlone,
}: HtmlOrder): Promise<ReadDocument> {
  const pictures = new Pictures(folder);
  const warnings: string[] = [];
  const markup = await storePictures(readMarkup(location, encoding), pictures, warnings);
  const document = await parseHtml(markup).catch((error: unknown) => {
    throw new DocumentError('too_large', errorMessage(error));
  });
  undoEditors(document);
  const [outer, another] = all(document.body, 'h1').map(textOf);
  const main = mainContent(document.body);
  const stated = statedTitle(document.title);
  // A page's own heading says the same as its title, without the site's name.
  const isNamed = outer && !another && !main.querySelector('h1') && stated?.startsWith(outer);
  const title = takeTitle(main) ?? (isNamed ? outer : stated);
  const toItself = (target: string): string => {
    const [file = '', fragment] = target.split('#');
    return percentDecode(file).replace(/^\.\//, '') === name ? `#${fragment ?? ''}` : target;
  };
  for (const link of all(main, 'a[href]')) link.setAttribute('href', toItself(attribute(link, 'href')));
  if (isAlone) leadToOrigin(main, formerAddress(document, markup));
  const markdown = await htmlToMarkdown(main, {
    image: (source) => (/^(?:data|blob|cid):/i.test(source) ? undefined : source),
    keepsAnchor: (id) => anchors?.has(id) ?? false,
  });
  const description = attribute(document.querySelector('meta[name=description]'), 'content') || undefined;
  return { title, description, markdown, ...pictures.kept(warnings) };
}
