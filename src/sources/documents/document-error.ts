export type Fault = 'locked' | 'scan' | 'damaged' | 'too_large' | 'unsupported';

/** Why a document cannot be read, in words fit for a report. Trying again would give the same. */
export class DocumentError extends Error {
  constructor(
    readonly fault: Fault,
    message: string,
  ) {
    super(message);
  }
}

export function pastLimit(what: string): DocumentError {
  return new DocumentError('too_large', `The file is too large: ${what}`);
}

export function megabytes(bytes: number): string {
  return `${bytes / 2 ** 20} MB`;
}
