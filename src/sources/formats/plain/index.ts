import { convertDocument, kindOf } from '../../documents';
import type { SourceFile } from '../../files/source';
import type { Format } from '../../format';
import { markdownPages } from '../../markdown-pages';
import { readMarkdownOrMdx } from '../../mdx';
import { documentPages } from './document-pages';
import type { PlainFacts } from './facts';

/** A folder that no generator claims: a repository, an Obsidian vault, or a site's pages without its settings. */
export const plain: Format<PlainFacts | undefined> = {
  name: 'A folder',

  recognise: (files) =>
    files.find(/^\.obsidian\/|(?:^|\/)_index\.md$/).length > 0 ? { linksByName: true } : {},

  pages(reading) {
    const pages = markdownPages(reading);
    // A vault and a Hugo site publish only their Markdown.
    return reading.site.linksByName ? pages : [...pages, ...documentPages(reading, pages)];
  },

  async convert(path, { site, files, scratch }) {
    if (!kindOf(path)) return { page: readMarkdownOrMdx(files, path) };
    const options = { encoding: files.encoding, anchors: site.facts?.anchors, isAlone: files.all.size === 1 };
    const { warnings, ...converted } = await convertDocument(
      files.all.get(path) as SourceFile,
      scratch,
      options,
    );
    for (const warning of warnings) files.warn(path, warning);
    return converted;
  },
};
