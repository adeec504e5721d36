import { validate } from '../../../platform/problem';
import type { Format } from '../../format';
import { markdownHead, readPage } from '../../markdown-pages';
import { isPage } from '../../paths';
import { isInSite } from '../../placement';
import { Manifest, MANIFEST_FILE } from './manifest';

/** The hub's own export. */
export const exported: Format = {
  name: 'An export',

  recognise(files) {
    const manifest = files.settings(MANIFEST_FILE, (text) => validate(Manifest, JSON.parse(text), 'file'));
    return manifest && { manifest, language: manifest.language };
  },

  pages({ site, files }) {
    const attached = new Set(Object.values(site.manifest?.pages ?? {}).flat());
    return [...files.all.keys()]
      .filter((path) => isPage(path) && isInSite(site, path) && !attached.has(path))
      .flatMap((path) => markdownHead(files, path) ?? []);
  },

  convert: (path, { site, files }) => ({
    page: readPage(files, path),
    attach: site.manifest?.pages[path],
    isWhole: true,
  }),
};
