import { readFileSync } from 'node:fs';
import path from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

const ROOT = import.meta.dirname;
const ORDER = /PLUGINS.* = \[([^\]]*)/
  .exec(readFileSync(path.join(ROOT, 'src/plugins/index.ts'), 'utf8'))[1]
  .match(/\w+/g);
/** `pure` is the part of an interface that a worker thread can load. */
const INTERFACE = /^(server|server\/pure|server\/plugin|admin)$/;

function placeOf(file) {
  const relative = path.relative(ROOT, file).replaceAll('\\', '/');
  const [, plugin, inside] = /^src\/plugins\/([^/]+)\/(.*)$/.exec(relative) ?? [];
  return { plugin, inside, isBelowPlugins: /^src\/(platform|contracts|markdown|sources)\//.test(relative) };
}

function faultOf(from, to) {
  if (to.plugin === undefined || to.plugin === from.plugin) return null;
  if (from.isBelowPlugins) return 'Code below the plugins knows none of them.';
  if (from.plugin && ORDER.indexOf(to.plugin) > ORDER.indexOf(from.plugin)) {
    return `${to.plugin} comes after ${from.plugin} in src/plugins/index.ts.`;
  }
  return INTERFACE.test(to.inside) ? null : `Import ${to.plugin} through its index.`;
}

const layers = {
  create: (context) => ({
    ':matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression) > Literal.source'(
      node,
    ) {
      if (!node.value.startsWith('.')) return;
      const target = path.resolve(path.dirname(context.filename), node.value);
      const message = faultOf(placeOf(context.filename), placeOf(target));
      if (message) context.report({ node, message });
    },
  }),
};

export default defineConfig(
  { ignores: ['dist', 'data', 'public', '.cache', '.strapi', 'coverage'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{js,cjs,mjs}'],
    languageOptions: {
      globals: Object.fromEntries(
        [...Object.getOwnPropertyNames(globalThis), 'require', 'module', '__dirname'].map((name) => [
          name,
          'readonly',
        ]),
      ),
    },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['{src,config}/**/*.{ts,tsx}'],
    extends: [ts.configs.recommendedTypeCheckedOnly],
    languageOptions: {
      parserOptions: { project: ['tsconfig.json', 'src/*/tsconfig.json'], tsconfigRootDir: ROOT },
    },
    plugins: { hub: { rules: { layers } } },
    rules: {
      'hub/layers': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
);
