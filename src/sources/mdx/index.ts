import type { ParsedPage } from '../../markdown';
import { readPage } from '../markdown-pages';
import type { SiteFiles } from '../site-files';
import { MdxPage, type MdxRules } from './page';

export type { MdxRules } from './page';

/**
 * Puts in what an MDX page takes from elsewhere: partials, variables, pictures, code and simple components of its
 * own. Nothing is run. The components that the hub knows stay as they are written.
 */
export function expandMdx(
  page: ParsedPage,
  path: string,
  files: SiteFiles,
  rules: MdxRules = {},
): ParsedPage {
  const mdx = new MdxPage(path, files, rules);
  const body = mdx.expand(page);
  if (mdx.gaps.size > 0) {
    const names = [...mdx.gaps].slice(0, 10).join(', ');
    files.warn(path, `A placeholder stands for what only the site's build can make: ${names}.`);
  }
  return { ...page, body };
}

export function readMarkdownOrMdx(files: SiteFiles, path: string): ParsedPage {
  const page = readPage(files, path);
  return /\.mdx$/i.test(path) ? expandMdx(page, path, files) : page;
}
