import { failureOf } from '../../files/read-text';
import type { Format } from '../../format';
import { htmlToMarkdown } from '../../html';
import { readPage } from '../../markdown-pages';
import { dataMenu } from './data-menu';
import type { Facts, JekyllConverting } from './facts';
import { frontMatterMenu } from './front-matter-menu';
import { isHtml, pages } from './pages';
import { LIQUID, recognise } from './recognise';

async function filledBody(path: string, body: string, converting: JekyllConverting): Promise<string> {
  const { site, files } = converting;
  const data = site.facts.entries.find((entry) => entry.path === path)?.data;
  // Jekyll leaves a file without front matter alone, and GitHub Pages does not.
  const isTemplate = /^\s*---/.test(files.text(path)) ? /\{[{%]/.test(body) : LIQUID.test(body);
  if (!isTemplate || data?.render_with_liquid === false) return body;
  const { renderLiquid } = await import('./liquid');
  try {
    return renderLiquid(body, path, converting);
  } catch (error) {
    files.warn(path, `Its Liquid was left as written: ${failureOf(error).split('\n', 1)[0]?.slice(0, 200)}`);
    return body;
  }
}

export const jekyll: Format<Facts> = {
  name: 'Jekyll',
  recognise,
  pages,

  navigation({ site }, _heads, locale) {
    if (locale) return undefined;
    const { settings, data } = site.facts;
    const entries = site.facts.entries.filter(({ isPage }) => isPage);
    const menu = dataMenu([data, settings], entries);
    const own = frontMatterMenu(settings, entries);
    const parented = entries.filter((entry) => entry.data.parent !== undefined).length;
    return menu.pages > parented && (own.length === 0 || menu.pages * 3 > entries.length) ? menu.nodes : own;
  },

  async convert(path, converting) {
    const page = readPage(converting.files, path);
    const body = await filledBody(path, page.body, converting);
    return { page: { ...page, body: isHtml(path) ? await htmlToMarkdown(body) : body }, isWhole: true };
  },
};
