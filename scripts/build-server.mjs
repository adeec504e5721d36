import { cpSync, rmSync } from 'node:fs';
import path from 'node:path';
import { filesUnder, ROOT, whenChanged } from './sources.mjs';

const BROWSER_CODE = /^src\/(reader|admin|panel|prose|strapi\/admin|plugins\/[^/]+\/admin)\//;
/** esbuild exports through getters, which V8 will not inline into a hot loop. No module exports a `let`. */
const PLAIN_EXPORTS = `if (module.exports.__esModule) module.exports = { __esModule: true, ...module.exports };`;

/**
 * Gives `dist` what Strapi's compiler would, in a fraction of its time. `npm run typecheck` checks the types.
 * @returns {Promise<void>}
 */
export async function buildServer() {
  const files = filesUnder('config', 'src').filter((file) => !BROWSER_CODE.test(file));
  const sources = files.filter((file) => /(?<!\.d)\.[jt]s$/.test(file));
  // Those of the team's own content types.
  const schemas = files.filter((file) => file.endsWith('.json') && !file.includes('/tsconfig.'));
  await whenChanged('dist/.server', [...sources, ...schemas, 'scripts/build-server.mjs'], async () => {
    const { build } = await import('esbuild');
    for (const folder of ['config', 'src'])
      rmSync(path.join(ROOT, 'dist', folder), { recursive: true, force: true });
    await build({
      absWorkingDir: ROOT,
      entryPoints: sources,
      outbase: '.',
      outdir: 'dist',
      platform: 'node',
      target: 'node20',
      format: 'cjs',
      footer: { js: PLAIN_EXPORTS },
      supported: { 'dynamic-import': false },
      logLevel: 'error',
    });
    for (const schema of schemas) cpSync(path.join(ROOT, schema), path.join(ROOT, 'dist', schema));
  });
}
