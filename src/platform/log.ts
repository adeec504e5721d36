import pino from 'pino';

/** JSON lines on standard error. A terminal gets only warnings, so that progress stays readable. */
export const log = pino(
  {
    level: process.stderr.isTTY ? 'warn' : 'info',
    base: null,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    // A database error's other fields can quote the row that it was about.
    serializers: {
      err: (error: Error & { code?: string }) => ({
        message: error.message,
        code: error.code,
        stack: error.stack,
      }),
    },
  },
  process.stderr,
);
