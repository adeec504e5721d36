import type * as Babel from '@babel/parser';
import type { Program } from '@babel/types';

/** Types are allowed in any file, since generators load their settings through a TypeScript compiler. */
export function parseScript(text: string, path: string): Program {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most imports have no script to parse
  const { parse } = require('@babel/parser') as typeof Babel;
  return parse(text, {
    sourceType: 'module',
    strictMode: false,
    errorRecovery: true,
    attachComment: false,
    plugins: ['typescript', 'deprecatedImportAssert', ...(/\.[cm]?ts$/i.test(path) ? [] : ['jsx' as const])],
  }).program;
}
