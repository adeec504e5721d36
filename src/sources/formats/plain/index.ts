import type { Format } from '../../format';

/** A folder that no generator claims: a repository, an Obsidian vault, or a site's pages without its settings. */
export const plain: Format = {
  name: 'A folder',

  recognise: (files) =>
    files.find(/^\.obsidian\/|(?:^|\/)_index\.md$/).length > 0 ? { linksByName: true } : {},
};
