import { rmSync } from 'node:fs';
import path from 'node:path';
import { filesUnder, ROOT, whenChanged } from './sources.mjs';

const BROWSER_CODE = /^src\/(reader|admin|prose|plugins\/[^/]+\/admin)\//;

/**
 * Transpiles file by file into `dist`, where Strapi looks for it. `npm run typecheck` checks the types.
 * @returns {Promise<void>}
 */
export async function buildServer() {
  const sources = filesUnder('config', 'src').filter(
    (file) => file.endsWith('.ts') && !file.endsWith('.d.ts') && !BROWSER_CODE.test(file),
  );
  await whenChanged('dist/.server', [...sources, 'scripts/build-server.mjs'], async () => {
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
      supported: { 'dynamic-import': false },
      logLevel: 'error',
    });
  });
}
