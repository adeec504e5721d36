import { rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { filesUnder, ROOT, whenChanged } from './sources.mjs';

const SOURCES = /^src\/(admin|prose|contracts|plugins\/[^/]+\/admin)\//;
const PANEL_PATH = '/admin';
/** Strapi serves this folder at PANEL_PATH, and finds no file in a folder below it. */
const OUTPUT = 'dist/build';

/** Strapi has no setting for its menu or its sign-in form, so the hub's take their modules' places. */
const REPLACED = {
  'layouts/AuthenticatedLayout.mjs': 'src/admin/shell/Shell.tsx',
  'pages/Auth/AuthPage.mjs': 'src/admin/shell/SignInPage.tsx',
};

/** @returns {import('esbuild').Plugin} */
function replaceStrapiModules() {
  return {
    name: 'replace-strapi-modules',
    setup(build) {
      for (const [theirs, ours] of Object.entries(REPLACED)) {
        let found = false;
        build.onResolve({ filter: new RegExp(`/${theirs}$`) }, () => {
          found = true;
          return { path: path.join(ROOT, ours) };
        });
        build.onEnd(() => ({ errors: found ? [] : [{ text: `Strapi no longer imports ${theirs}.` }] }));
      }
    },
  };
}

/**
 * @param {import('esbuild').Metafile['outputs']} outputs
 * @returns {string}
 */
function documentFor(outputs) {
  const [script, entry] =
    Object.entries(outputs).find(([, made]) => made.entryPoint === 'src/admin/main.ts') ?? [];
  const logo = Object.keys(outputs).find((file) => /\/logo-\w+\.svg$/.test(file));
  const address = (/** @type {string} */ file = '') => `${PANEL_PATH}/${path.basename(file)}`;
  const shared = entry?.imports.filter(({ kind }) => kind === 'import-statement') ?? [];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<meta name="referrer" content="same-origin">
<title>TechDocs Hub</title>
<link rel="icon" href="${address(logo)}">
<link rel="stylesheet" href="${address(entry?.cssBundle)}">
${shared.map((chunk) => `<link rel="modulepreload" href="${address(chunk.path)}">`).join('\n')}
<script type="module" src="${address(script)}"></script>
</head>
<body><noscript>The admin panel needs JavaScript.</noscript><div id="strapi"></div></body>
</html>
`;
}

/**
 * Bundles Strapi's panel with the hub's pages. It reads no setting and no secret.
 * @returns {Promise<void>}
 */
export async function buildAdmin() {
  const sources = filesUnder('src').filter((file) => SOURCES.test(file));
  await whenChanged('dist/.admin', [...sources, 'package.json', 'scripts/build-admin.mjs'], async () => {
    const { build } = await import('esbuild');
    rmSync(path.join(ROOT, OUTPUT), { recursive: true, force: true });
    const { metafile } = await build({
      absWorkingDir: ROOT,
      entryPoints: { panel: 'src/admin/main.ts' },
      outdir: OUTPUT,
      publicPath: PANEL_PATH,
      entryNames: '[name]-[hash]',
      chunkNames: 'part-[hash]',
      assetNames: '[name]-[hash]',
      bundle: true,
      splitting: true,
      minify: true,
      metafile: true,
      format: 'esm',
      target: 'es2022',
      jsx: 'automatic',
      loader: { '.svg': 'file', '.woff2': 'file' },
      // The design system brings copies of its own, and CodeMirror works only as one.
      alias: { '@codemirror/state': '@codemirror/state', '@codemirror/view': '@codemirror/view' },
      define: {
        global: 'globalThis',
        'process.env.NODE_ENV': '"production"',
        'process.env': JSON.stringify({ ADMIN_PATH: PANEL_PATH, STRAPI_TELEMETRY_DISABLED: 'true' }),
      },
      plugins: [replaceStrapiModules()],
      logLevel: 'error',
    });
    writeFileSync(path.join(ROOT, OUTPUT, 'index.html'), documentFor(metafile.outputs));
  });
}
