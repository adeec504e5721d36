import { type Context, createContext, runInContext } from 'node:vm';
import type * as Babel from '@babel/parser';
import type { Program } from '@babel/types';
import { LIMITS } from '../../../contracts/limits';
import { errorCode } from '../../../platform/operator-error';

let timed: Context | undefined;

/** Types are allowed in any file, since generators load their settings through a TypeScript compiler. */
function parseProgram(text: string, path: string): Program {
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

/**
 * The parser tries each `<` as a type and as an operator, so nested ones can take it for ever. `node:vm` is here only
 * for its timer, which can stop a function: the text goes to the parser and nowhere else.
 */
export function parseScript(
  text: string,
  path: string,
  milliseconds = LIMITS.scriptParseSeconds * 1000,
): Program {
  if (text.length < 2000 && text.split('<').length <= 4) return parseProgram(text, path);
  timed ??= createContext();
  timed.parse = (): Program => parseProgram(text, path);
  try {
    return runInContext('parse()', timed, { timeout: Math.max(1, Math.ceil(milliseconds)) }) as Program;
  } catch (error) {
    if (errorCode(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new Error(`It takes more than ${LIMITS.scriptParseSeconds} s to parse`, { cause: error });
  } finally {
    timed.parse = undefined;
  }
}
