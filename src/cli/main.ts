import { errorCode, errorMessage, OperatorError } from '../platform/operator-error';
import { Problem } from '../platform/problem';
import { hubVersion } from '../platform/version';
import { exit, exitSignal } from './exit';
import { createProgram } from './program';

const INTERRUPTED = 130;

// Strapi's timestamps carry no zone.
process.env.TZ = 'UTC';
process.env.NODE_ENV = 'production';
process.env.STRAPI_TELEMETRY_DISABLED = 'true';
process.umask(0o077);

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
    await program.parseAsync();
    if (!serves) await exit(Number(process.exitCode ?? 0));
  } catch (error) {
    report(error);
    await exit(1);
  }
}

void main();
