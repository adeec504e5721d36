import type { Converted, Converting } from '../../format';
import { readPage } from '../../markdown-pages';
import { expandMdx } from '../../mdx';
import { withCardLists } from './card-lists';
import { withMarkedLines, withoutMdxBlocks, withTabs } from './code';
import type { Facts } from './facts';
import { withPlainLinks } from './links';

export function convert(path: string, { site, files }: Converting<Facts>): Converted {
  const { home } = site.facts;
  const prepare = (text: string): string => withCardLists(withTabs(withoutMdxBlocks(text)), path, site);
  const read = readPage(files, path);
  const page = expandMdx({ ...read, body: prepare(read.body) }, path, files, {
    // Where the docs are imported alone, their folder is the top.
    aliases: [
      ['@site/', home],
      ['@site/docs/', site.contentRoot],
      ...site.staticRoots.map((root): [string, string] => ['/', root]),
    ],
    prepare,
  });
  return { page: { ...page, body: withPlainLinks(withMarkedLines(page.body), path, site) } };
}
