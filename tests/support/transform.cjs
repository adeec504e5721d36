const { transformSync } = require('esbuild');

/** Jest cannot require ES modules, so this turns them, and TypeScript, into CommonJS. */
module.exports = {
  process(source, sourcefile) {
    const loader = sourcefile.endsWith('.ts') ? 'ts' : 'js';
    return transformSync(source, {
      loader,
      sourcefile,
      format: 'cjs',
      target: 'node20',
      sourcemap: 'inline',
      supported: { 'dynamic-import': false },
    });
  },
};
