import { existsSync } from 'node:fs';
import { errorCode, errorMessage, OperatorError } from '../platform/operator-error';
import { Problem } from '../platform/problem';
import { hubVersion } from '../platform/version';
import { exit, exitSignal } from '../standalone/exit';
import { hostApp } from './host-app';
import { createProgram } from './program';

const INTERRUPTED = 130;

if (hostApp()) {
  // The hub's settings may stand among the app's.
  if (existsSync('.env')) process.loadEnvFile();
} else {
  // Strapi's timestamps carry no zone.
  process.env.TZ = 'UTC';
  process.env.NODE_ENV = 'production';
  process.umask(0o077);
}
process.env.STRAPI_TELEMETRY_DISABLED = 'true';

function report(error: unknown): void {
  if (exitSignal.aborted) return;
  const isSystemError = /^E[A-Z]+$/.test(errorCode(error) ?? '');
  const isExpected = error instanceof OperatorError || error instanceof Problem || isSystemError;
  console.error(isExpected ? `techdocs: ${errorMessage(error)}` : error);
}

async function main(): Promise<void> {
  const program = createProgram(hubVersion());
  const serves = process.argv[2] === 'start';
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => void exit(serves ? 0 : INTERRUPTED));
  }
  try {
    // Loading them hands the platform its settings. Help needs none.
    program.hook('preAction', async () => void (await import('../settings')));
    await program.parseAsync();
    if (!serves) await exit(Number(process.exitCode ?? 0));
  } catch (error) {
    report(error);
    await exit(1);
  }
}

void main();
