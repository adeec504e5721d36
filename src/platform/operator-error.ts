/** Something the person at the terminal can mend. It is shown as one line, with no stack. */
export class OperatorError extends Error {}

export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null)?.code;
  return typeof code === 'string' ? code : undefined;
}

export function errorMessage(error: unknown): string {
  const message = (error as { message?: unknown } | null)?.message;
  return typeof message === 'string' && message !== '' ? message : (errorCode(error) ?? String(error));
}
