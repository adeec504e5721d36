import mammoth from 'mammoth';
import { type HtmlElement, parseHtml } from '../../html';
import { all, rename, textOf } from '../../html/dom';
import { Numbering } from './numbering';
import type { WordPackage } from './package';
import { prepare } from './prepare';
import { STYLE_MAP, Styles } from './styles';
import { partText, readPart } from './xml';

const HOLDS_TEXT = /^\/?word\/(?:document\d*|footnotes|endnotes)\.xml$/i;

/** Each list starts at the number that its first item had. */
function applyNumbers(body: HtmlElement): void {
  for (const number of all(body, 'span.number')) {
    const item = number.parentNode;
    if (item?.parentNode?.nodeName === 'OL' && !item.previousElementSibling)
      item.parentNode.setAttribute('start', textOf(number));
    number.remove();
  }
}

/** A Word file's text. `picture` gives each picture's address; its `read` fails for one that lies outside the file. */
export async function wordHtml(
  parts: WordPackage,
  picture: (read: () => Promise<Buffer>) => Promise<string>,
): Promise<HtmlElement> {
  if (!parts.has('word/document.xml') && !parts.has('word/document2.xml'))
    throw new Error('it has no document in it');
  const styles = new Styles(await readPart(parts, 'word/styles.xml'));
  const lists = await readPart(parts, 'word/numbering.xml');
  const file = {
    exists: (name: string) => parts.has(name),
    async read(name: string, encoding?: string) {
      if (!encoding) return parts.bytes(name);
      const text = await partText(parts, name);
      return HOLDS_TEXT.test(name) ? prepare(text, styles, new Numbering(lists)) : text;
    },
  };
  // Its own reader of zips has no limits.
  const { value } = await mammoth.convertToHtml({ file } as never, {
    styleMap: STYLE_MAP,
    includeEmbeddedStyleMap: false,
    externalFileAccess: false,
    convertImage: mammoth.images.imgElement(async (image) => ({
      src: await picture(() => image.readAsBuffer()),
    })),
  });
  const { body } = await parseHtml(value);
  applyNumbers(body);
  for (const underlined of all(body, 'a u, u a')) rename(underlined.closest('u') ?? underlined, 'span');
  return body;
}
