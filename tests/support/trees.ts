import type { TreeNode } from '../../src/contracts/collections';
import { type Caller, ok } from './api';
import type { Files } from './folders';

function outline(nodes: TreeNode[]): unknown[] {
  return nodes.map((node) => (node.hasChildren ? { [node.title]: outline(node.children) } : node.title));
}

/** A collection's tree by its titles, with what a node holds as `{title: […]}`. */
export async function treeOf(caller: Caller, collection: string, query: object = {}): Promise<unknown[]> {
  return outline(await ok(caller.get(`/api/collections/${collection}/tree`, query)));
}

/** A site whose sections span folders, and have no pages of their own. */
export const SECTIONED_SITE: Files = {
  'mkdocs.yml': `site_name: Kettle
nav:
  - index.md
  - First steps:
      - Unbox: setup/unpack.md
      - use/boil.md
  - Care:
      - Cleaning:
          - use/descale.md
      - setup/store.md
`,
  'docs/index.md': '# Welcome',
  'docs/setup/unpack.md': '# Unpacking',
  'docs/setup/store.md': '# Storing',
  'docs/use/boil.md': '# Boiling',
  'docs/use/descale.md': '# Descaling',
};

/** The same with most of its pages in French, and two in Arabic. */
export const TRANSLATED_SITE: Files = {
  ...SECTIONED_SITE,
  'mkdocs.yml': `${SECTIONED_SITE['mkdocs.yml'] as string}plugins:
  - i18n:
      languages:
        - { locale: en, default: true }
        - { locale: fr, nav_translations: { First steps: Premiers pas, Care: Entretien } }
        - { locale: ar }
`,
  'docs/index.fr.md': '# Bienvenue',
  'docs/setup/unpack.fr.md': '# Déballer',
  'docs/setup/store.fr.md': '# Ranger',
  'docs/use/boil.fr.md': '# Bouillir',
  'docs/setup/unpack.ar.md': '# فتح العلبة',
  'docs/use/boil.ar.md': '# الغليان\n\nKettle يغلي الماء.',
};
