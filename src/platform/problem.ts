import type { z } from 'zod';
import { errorCode, errorMessage } from './operator-error';

interface Extras {
  /** Further members of the problem's JSON. */
  fields?: Record<string, unknown>;
  headers?: Record<string, string>;
}

/** A refusal that is the caller's to read, sent as RFC 9457 problem details. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    detail: string,
    readonly extras: Extras = {},
  ) {
    super(detail);
  }
}

export function invalid(field: string, message: string): Problem {
  return new Problem(400, 'invalid', `${field}: ${message}`, { fields: { errors: { [field]: [message] } } });
}

export function unauthorized(detail: string): Problem {
  return new Problem(401, 'unauthorized', detail, { headers: { 'WWW-Authenticate': 'Bearer' } });
}

export function forbidden(detail: string): Problem {
  return new Problem(403, 'forbidden', detail);
}

/** The same answer for what is absent and for what is hidden from the caller. */
export function notFound(what: string): Problem {
  return new Problem(404, 'not_found', `No such ${what}.`);
}

export function conflict(code: string, detail: string, fields?: Record<string, unknown>): Problem {
  return new Problem(409, code, detail, { fields });
}

export function tooLarge(what: string, limitBytes: number): Problem {
  const limit = limitBytes < 2 ** 20 ? `${Math.round(limitBytes / 1024)} KB` : `${limitBytes / 2 ** 20} MB`;
  return new Problem(413, 'too_large', `${what} is larger than the limit of ${limit}.`);
}

export function unsupportedType(detail: string): Problem {
  return new Problem(415, 'unsupported_type', detail);
}

const SHOWN_ISSUES = 20;

/** The value as `schema` reads it, or a 400 that lists the faults by field. */
export function validate<S extends z.ZodType>(schema: S, value: unknown, whole: string): z.output<S> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const errors = new Map<string, string[]>();
  for (const issue of result.error.issues.slice(0, SHOWN_ISSUES)) {
    const field = issue.path.join('.') || whole;
    errors.set(field, [...(errors.get(field) ?? []), issue.message]);
  }
  const detail = [...errors].map(([field, messages]) => `${field}: ${messages.join(', ')}`).join('; ');
  throw new Problem(400, 'invalid', detail, { fields: { errors: Object.fromEntries(errors) } });
}

/** The `code` of an error from the store of attachments. */
export const BUCKET_FAULT = 'bucket';
const DISK_FULL = /^(ENOSPC|EDQUOT|53100)$/;
const DATABASE_GONE = /^(ECONNREFUSED|ECONNRESET|EPIPE|08...|57P0.|53300)$/;
const CONNECTION_LOST =
  /Connection terminated|not queryable|Timeout acquiring a connection|operation timed out/;

/** What to tell the caller about any error. An unknown one reveals nothing. */
export function toProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  const code = errorCode(error) ?? '';
  if (DISK_FULL.test(code)) {
    return new Problem(507, 'disk_full', "The hub's disk is full, so nothing was saved.");
  }
  if (code === BUCKET_FAULT) {
    return new Problem(503, 'storage_unavailable', 'The store of attachments failed. Try again shortly.', {
      headers: { 'Retry-After': '5' },
    });
  }
  if (DATABASE_GONE.test(code) || CONNECTION_LOST.test(errorMessage(error))) {
    return new Problem(503, 'database_unavailable', 'The database does not answer. Try again shortly.', {
      headers: { 'Retry-After': '5' },
    });
  }
  if (code === '23505' || code === '23503' || code === '40P01') {
    return conflict('concurrent_change', 'Another change got there first. Read the new state and try again.');
  }
  if (code === '22008' || code === '22009' || code === '22003') {
    return invalid('request', 'A date or a number is out of range');
  }
  return new Problem(
    500,
    'internal',
    "Something went wrong. The hub's log has the cause under this trace id.",
  );
}
