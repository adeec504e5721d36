import type { Format } from '../format';
import { under } from '../paths';
import { settingsAbsent } from '../reasons';
import type { Site } from '../site';
import type { SiteFiles } from '../site-files';
import { confluence } from './confluence';
import { docusaurus, docusaurusPages } from './docusaurus';
import { exported } from './export';
import { gitbook } from './gitbook';
import { hugo } from './hugo';
import { jekyll } from './jekyll';
import { mdbook } from './mdbook';
import { mintlify } from './mintlify';
import { mkdocs } from './mkdocs';
import { notion } from './notion';
import { plain } from './plain';
import { restructuredText, sphinx } from './sphinx';
import { starlight } from './starlight';
import { vitepress, vitepressPages } from './vitepress';
import { wikijs } from './wikijs';

/** The first that recognises a source has it, so those with the surest signs come first. */
const FORMATS: Format[] = [
  exported,
  mintlify,
  starlight,
  mkdocs,
  docusaurus,
  vitepress,
  hugo,
  mdbook,
  gitbook,
  wikijs,
  sphinx,
  jekyll,
  confluence,
  notion,
  docusaurusPages,
  vitepressPages,
  restructuredText,
  plain,
];

export function formatOf(site: Site): Format {
  return FORMATS.find(({ name }) => name === site.format) ?? plain;
}

export function recogniseSite(files: SiteFiles): Site {
  for (const format of FORMATS) {
    const stated = format.recognise(files);
    if (!stated) continue;
    if (stated.absentSettings && files.all.size > 1)
      files.warn(stated.absentSettings, settingsAbsent(format.name));
    const { contentRoot = '', bases = [], staticRoots = [] } = stated;
    return {
      facts: undefined,
      locales: [],
      mounts: [],
      leftOut: [],
      elsewhere: [],
      folders: new Map(),
      ...stated,
      format: format.name,
      contentRoot,
      bases: [...bases, 'docs'],
      staticRoots: [...staticRoots, under(contentRoot, 'public'), under(contentRoot, 'static')],
    };
  }
  throw new Error('The last format takes any source.');
}
