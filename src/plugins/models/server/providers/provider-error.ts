/** An error's message. `fetch` says only "fetch failed", and keeps the reason in `cause`. */
export function causeOf(error: unknown): string {
  if (typeof error !== 'object' || error === null) return String(error);
  const { message, cause, code, name } = error as Partial<NodeJS.ErrnoException>;
  if (name === 'TypeError' && cause) return causeOf(cause);
  return message || code || 'unknown error';
}

/** A failure of a model or its server, worded for the person who gets the built-in result instead. */
export class ProviderError extends Error {
  constructor(
    message: string,
    readonly retryable: boolean,
  ) {
    super(message);
  }
}

const MAX_DETAIL_CHARACTERS = 200;

export function statusError(status: number, detail: string, model: string): ProviderError {
  if (status === 404) return new ProviderError(`the model "${model}" was not found on its server`, false);
  // A server's refusal may repeat part of the key, so its words are left out.
  if (status === 401 || status === 403) {
    return new ProviderError(`the server refused the credentials (${status})`, false);
  }
  const said = detail.replace(/\s+/g, ' ').trim().slice(0, MAX_DETAIL_CHARACTERS);
  const retryable = status >= 500 || status === 408 || status === 429;
  return new ProviderError(`the server answered ${status}${said && `: ${said}`}`, retryable);
}

export function brokenStream(error?: unknown): ProviderError {
  const detail = error === undefined ? '' : ` (${causeOf(error).slice(0, MAX_DETAIL_CHARACTERS)})`;
  return new ProviderError(`the reply broke off${detail}`, true);
}
