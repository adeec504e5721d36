import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { filesUnder, ROOT, whenChanged } from './sources.mjs';

const OUTPUT = 'public/ui';

/**
 * Bundles entry points into files whose names change with their content.
 * @param {string[]} entryPoints
 * @param {import('esbuild').BuildOptions} options
 * @returns {Promise<(entry: string) => string[]>} An entry's address, then those of the files it needs at once.
 */
async function bundle(entryPoints, options) {
  const { build } = await import('esbuild');
  const { metafile } = await build({
    ...options,
    absWorkingDir: ROOT,
    entryPoints,
    outdir: `${OUTPUT}/assets`,
    entryNames: '[name]-[hash]',
    bundle: true,
    minify: true,
    metafile: true,
    target: ['chrome120', 'firefox125', 'safari17'],
    loader: { '.woff2': 'file' },
    logLevel: 'error',
  });
  const { outputs } = metafile;
  return (entry) => {
    const files = new Set(Object.keys(outputs).filter((file) => outputs[file]?.entryPoint === entry));
    for (const file of files) {
      for (const { kind, path: needed } of outputs[file]?.imports ?? []) {
        if (kind === 'import-statement') files.add(needed);
      }
    }
    return [...files].map((file) => file.replace('public', ''));
  };
}

/** @returns {Promise<unknown>} The same components, with which the server draws a view's first HTML. */
async function bundleForServer() {
  const { build } = await import('esbuild');
  return build({
    absWorkingDir: ROOT,
    entryPoints: ['src/reader/serving/renderer.tsx'],
    outfile: `${OUTPUT}/renderer.cjs`,
    bundle: true,
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    external: ['@mixmark-io/domino'],
    logLevel: 'error',
  });
}

/**
 * @param {string} name
 * @param {string[]} head
 * @param {string} body
 * @param {string} language
 * @returns {void}
 */
function writePage(name, head, body = '', language = 'en') {
  const lines = [
    '<!doctype html>',
    `<html lang="${language}">`,
    '<head>',
    '<meta charset="utf-8">',
    ...head,
    '</head>',
  ];
  writeFileSync(path.join(ROOT, OUTPUT, name), [...lines, `<body>${body}</body>`, '</html>', ''].join('\n'));
}

/** @returns {Promise<void>} */
async function make() {
  rmSync(path.join(ROOT, OUTPUT), { recursive: true, force: true });
  const [main, boot, styles, frame] = /** @type {const} */ ([
    'src/reader/main.tsx',
    'src/reader/boot.ts',
    'src/reader/styles/reader.css',
    'src/reader/diagram/frame.ts',
  ]);
  // Mermaid is bundled apart, so that none of it can end in a chunk of the first load.
  const [app, plain, diagrams] = await Promise.all([
    bundle([main], { format: 'esm', splitting: true }),
    bundle([boot, styles], { format: 'iife' }),
    bundle([frame], { format: 'esm', splitting: true }),
    bundleForServer(),
  ]);
  const [script, ...chunks] = app(main);
  // The text is there at once, and would be set twice if its font waited for the style sheet.
  const fonts = readdirSync(path.join(ROOT, OUTPUT, 'assets')).filter((file) =>
    file.startsWith('inter-latin-wght-normal'),
  );
  writePage(
    'index.html',
    [
      '<meta name="viewport" content="width=device-width, initial-scale=1">',
      `<script src="${plain(boot)[0]}"></script>`,
      `<link rel="stylesheet" href="${plain(styles)[0]}">`,
      ...fonts.map((font) => `<link rel="preload" as="font" crossorigin href="/ui/assets/${font}">`),
      `<script type="module" src="${script}"></script>`,
      ...chunks.map((chunk) => `<link rel="modulepreload" href="${chunk}">`),
      '{{head}}',
    ],
    '{{body}}',
    '{{language}}',
  );
  writePage('diagram.html', [
    '<title>Diagrams</title>',
    `<script type="module" src="${diagrams(frame)[0]}"></script>`,
  ]);
}

/** @returns {Promise<void>} */
export async function buildReader() {
  const sources = filesUnder('src/reader', 'src/prose', 'src/contracts');
  await whenChanged(`${OUTPUT}/.built`, [...sources, 'package.json', 'scripts/build-reader.mjs'], make);
}
