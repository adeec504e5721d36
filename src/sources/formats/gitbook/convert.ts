import { headingId } from '../../../markdown';
import type { Converted, Converting } from '../../format';
import { readPage } from '../../markdown-pages';
import { fillings } from './fillings';
import { convertHtmlBlocks } from './html-blocks';
import { mentions } from './mentions';
import type { Facts } from './recognise';
import { type Rewrite, rewriteProse } from './rewrites';

/** They say how GitBook lays a page out, and would show as its properties. */
const LAYOUT_KEYS = /^(?:layout|icon|cover(?:Y|Height)?|metaLinks|vars)$/;

const TIDYING: Rewrite[] = [
  [/<i class="fa-[\w -]+">:[\w-]+:<\/i> ?/g, () => ''],
  [/<a href="#[^"<>]*" (id="[^"<>]*")><\/a>/g, (_, id) => `<a ${id}></a>`],
  [/<mark style="color:[^";<>]*;?">((?:(?!<mark).){0,2000}?)<\/mark>/g, (_, text) => text],
  [/ data-size="line"/g, () => ' height="20"'],
  [/(?<=[^\s*_~])&#x20;(?=\n)/g, () => ''],
  [/\{% ?(?:end)?math ?%\}/g, () => '$$'],
];

/** A link can lead to an expandable block by its title. A heading with the same words keeps its id. */
function expandables(body: string): Rewrite {
  const taken = new Set(Array.from(body.matchAll(/^#+ ([^<\n]*)/gm), ([, text = '']) => headingId(text)));
  return [
    /<summary>((?:(?!<summary>).){1,500}?)<\/summary>/g,
    (whole, title) => {
      const id = headingId(title.replace(/<[^<>]*>|&#?\w+;/g, ''));
      return taken.has(id) ? whole : `<summary id="${id}">${title}</summary>`;
    },
  ];
}

/** Hints, tabs and GitBook's other tags stay, since the hub renders them. */
export async function convert(path: string, converting: Converting<Facts>): Promise<Converted> {
  const page = readPage(converting.files, path);
  const rewrites = [
    ...TIDYING,
    expandables(page.body),
    ...mentions(path, converting.site.facts),
    ...fillings(path, page.frontMatter.vars, converting),
  ];
  const frontMatter = Object.fromEntries(
    Object.entries(page.frontMatter).filter(([key]) => !LAYOUT_KEYS.test(key)),
  );
  return { page: { ...page, frontMatter, body: await convertHtmlBlocks(rewriteProse(page.body, rewrites)) } };
}
