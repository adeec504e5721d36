import { rmSync } from 'node:fs';
import path from 'node:path';
import { filesUnder, ROOT, whenChanged } from './sources.mjs';

const SOURCES = /^src\/(panel|prose|contracts|strapi\/admin|plugins\/[^/]+\/admin)\//;
const OUTPUT = 'lib/panel';
/** Written whenever Strapi's build, which is slow, would give another panel. */
export const PANEL_RECORD = 'lib/.panel';

/** The app's copies are used: two of any of these would not share their context. */
const FROM_THE_APP = ['@strapi/*', 'react', 'react-dom', 'react-router-dom', 'styled-components'];

/** @type {import('esbuild').Plugin} */
const forStrapi = {
  name: 'for-strapi',
  setup(build) {
    // Strapi's bundler gives the style sheet, which is built beside the scripts, its address.
    build.onResolve({ filter: /\.css\?url$/ }, (wanted) => ({ path: wanted.path, external: true }));
    // This CommonJS package could not require the app's React, which has the hook itself.
    build.onResolve({ filter: /^use-sync-external-store\/shim/ }, () => ({ path: 'react', external: true }));
  },
};

/**
 * Bundles the plugin's side in the panel, for the build of a Strapi app to take in: this one's, or any other's.
 * @returns {Promise<void>}
 */
export async function buildPanelPlugin() {
  const sources = filesUnder('src').filter((file) => SOURCES.test(file));
  const inputs = [...sources, 'package.json', 'scripts/build-panel-plugin.mjs'];
  await whenChanged(`${OUTPUT}/.built`, inputs, async () => {
    const { build } = await import('esbuild');
    rmSync(path.join(ROOT, OUTPUT), { recursive: true, force: true });
    await build({
      absWorkingDir: ROOT,
      entryPoints: ['src/strapi/admin/index.ts', 'src/strapi/admin/panel.css'],
      outdir: OUTPUT,
      bundle: true,
      splitting: true,
      format: 'esm',
      target: 'es2022',
      jsx: 'automatic',
      loader: { '.woff2': 'file' },
      external: FROM_THE_APP,
      plugins: [forStrapi],
      logLevel: 'error',
    });
  });
  const made = filesUnder(OUTPUT, 'src/admin').filter((file) => !file.endsWith('/.built'));
  await whenChanged(PANEL_RECORD, [...made, 'config/plugins.ts', 'package.json'], () => undefined);
}
