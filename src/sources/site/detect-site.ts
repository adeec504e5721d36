import { validate } from '../../platform/problem';
import { Manifest, MANIFEST_FILE } from '../formats/export/manifest';
import { parentOf, under } from '../paths';
import { asText, type ConfigFiles } from './config-files';
import { GENERATORS } from './generators';
import { listNav, yamlNav } from './navigation';
import type { Site } from './site';

function readGenerator(config: ConfigFiles): Partial<Site> {
  for (const generator of GENERATORS) {
    const stated = generator(config);
    if (stated) return stated;
  }
  return {};
}

/** Docusaurus' `_category_` files, and the `.pages` and `.nav.yml` of MkDocs' plugins. */
function readFolderFiles(site: Site, config: ConfigFiles): void {
  for (const file of config.find(/(?:^|\/)(?:_category_\.(?:json|ya?ml)|\.pages|\.nav\.ya?ml)$/)) {
    const data = config.data(file);
    const position = Number.isFinite(data.position) ? Number(data.position) : undefined;
    site.folders.set(parentOf(file), { title: asText(data.label) ?? asText(data.title), position });
    site.nav = site.nav.concat(yamlNav(data.nav ?? data.arrange, parentOf(file)));
  }
}

export function detectSite(config: ConfigFiles): Site {
  const plain: Site = {
    contentRoot: '',
    staticRoots: [],
    generated: [],
    bases: [],
    nav: [],
    folders: new Map(),
  };
  const manifest = config.read(MANIFEST_FILE, (text) => validate(Manifest, JSON.parse(text), 'file'));
  if (manifest) return { ...plain, manifest, language: manifest.language };

  const site = { ...plain, ...readGenerator(config) };
  site.bases.push('docs');
  site.staticRoots.push(under(site.contentRoot, 'public'), under(site.contentRoot, 'static'));
  for (const file of config.find(/(?:^|\/)(?:SUMMARY|_[Ss]idebar)\.md$/)) {
    site.nav = site.nav.concat(listNav(config.text(file), parentOf(file)));
  }
  readFolderFiles(site, config);
  return site;
}
