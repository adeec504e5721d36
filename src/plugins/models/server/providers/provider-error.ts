/** An error's message. `fetch` says only "fetch failed", and keeps the reason in `cause`. */
export function causeOf(error: unknown): string {
  if (typeof error !== 'object' || error === null) return String(error);
  const { message, cause, code, name } = error as Partial<NodeJS.ErrnoException>;
  if (name === 'TypeError' && cause) return causeOf(cause);
  return message || code || 'unknown error';
}
