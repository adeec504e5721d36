/** Two ESLint rules that keep imports going one way. Imports of types count too. */
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { ROOT } from './sources.mjs';

/** @type {Record<string, string>} Each folder of `src`, with those that it may import. docs/architecture.md says what they hold. */
const LAYERS = {
  contracts: '',
  platform: 'contracts',
  settings: 'platform contracts',
  markdown: 'contracts',
  sources: 'markdown platform contracts',
  prose: 'contracts',
  panel: 'prose contracts',
  plugins: 'panel sources markdown settings platform contracts',
  strapi: 'plugins panel settings platform contracts',
  standalone: 'strapi plugins settings platform contracts',
  cli: 'standalone strapi plugins sources markdown settings platform contracts',
  admin: 'panel',
  reader: 'prose contracts',
};

/** @type {string[]} */
const ORDER =
  /PLUGINS[^=]*= \[([^\]]*)/
    .exec(readFileSync(path.join(ROOT, 'src/plugins/index.ts'), 'utf8'))?.[1]
    ?.match(/\w+/g) ?? [];
/** `pure` is the part of an interface that a worker thread can load. */
const INTERFACE = /^(server\/index|server\/pure|admin\/index)\.ts$/;

/** @type {(file: string) => { layer: string, plugin?: string, inside: string }} */
function placeOf(file) {
  const [layer = '', name, ...rest] = path.relative(path.join(ROOT, 'src'), file).split(path.sep);
  return { layer, plugin: layer === 'plugins' && rest.length > 0 ? name : undefined, inside: rest.join('/') };
}

/** @type {(importer: string, imported: string) => string | null} */
function wrongWay(importer, imported) {
  const [from, to] = [placeOf(importer), placeOf(imported)];
  // The rest of `src` is the team's: its content types and its own code.
  if (!(from.layer in LAYERS)) return null;
  if (from.layer !== to.layer && !LAYERS[from.layer]?.split(' ').includes(to.layer))
    return `src/${from.layer} may not import src/${to.layer}.`;
  if (to.plugin === undefined || to.plugin === from.plugin || (from.layer === 'plugins' && !from.plugin))
    return null;
  if (from.plugin && ORDER.indexOf(to.plugin) > ORDER.indexOf(from.plugin))
    return `${to.plugin} comes after ${from.plugin} in src/plugins/index.ts.`;
  return INTERFACE.test(to.inside) ? null : `Import ${to.plugin} through its index.`;
}

/** @type {(importer: string, name: string) => string | undefined} */
function resolve(importer, name) {
  if (!name.startsWith('.')) return undefined;
  const base = path.resolve(path.dirname(importer), name);
  return [`${base}.ts`, `${base}.tsx`, path.join(base, 'index.ts')].find(existsSync);
}

/** @type {Map<string, string[]>} */
const imports = new Map();

/** @type {(file: string) => string[]} */
function importsOf(file) {
  const found =
    imports.get(file) ??
    ts
      .preProcessFile(readFileSync(file, 'utf8'))
      .importedFiles.flatMap(({ fileName }) => resolve(file, fileName) ?? []);
  imports.set(file, found);
  return found;
}

/** @type {(importer: string, imported: string) => string | null} */
function circle(importer, imported) {
  const ways = new Map([[imported, [imported]]]);
  for (const [file, way] of ways) {
    if (file === importer)
      return `Imports go in a circle: ${way.map((one) => path.relative(ROOT, one)).join(', ')}.`;
    for (const next of importsOf(file)) if (!ways.has(next)) ways.set(next, [...way, next]);
  }
  return null;
}

/** @type {(faultOf: typeof circle) => import('eslint').Rule.RuleModule} */
const rule = (faultOf) => ({
  create: (context) => ({
    /** @param {import('estree').Literal} node */
    ':matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression) > Literal.source'(
      node,
    ) {
      const imported = resolve(context.filename, String(node.value));
      const message = imported && faultOf(context.filename, imported);
      if (message) context.report({ node, message });
    },
  }),
});

export const rules = { layers: rule(wrongWay), circles: rule(circle) };
