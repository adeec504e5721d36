import { parse as parseQueryString } from 'node:querystring';
import type { Context } from 'koa';
import getRawBody from 'raw-body';
import { LIMITS } from '../../contracts/limits';
import { errorMessage } from '../operator-error';
import { invalid, Problem, tooLarge, unsupportedType } from '../problem';

const JSON_ESCAPE = /\\(?:ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}|(u0000|ud[89a-f][0-9a-f]{2})|.)/gi;

/** Postgres stores neither NUL nor half a surrogate pair; both become the replacement character. */
function storable(json: string): string {
  if (!/\\u(0000|d[89a-f])/i.test(json)) return json;
  return json.replace(JSON_ESCAPE, (escape, unstorable?: string) => (unstorable ? '\\ufffd' : escape));
}

function checkDepth(value: unknown, depth: number): void {
  if (typeof value !== 'object' || value === null) return;
  if (depth > LIMITS.jsonDepth) throw invalid('body', `Nested deeper than ${LIMITS.jsonDepth} levels`);
  for (const inner of Object.values(value)) checkDepth(inner, depth + 1);
}

async function readText(ctx: Context, limit: number): Promise<string> {
  try {
    const bytes = await getRawBody(ctx.req, { limit, length: ctx.get('Content-Length') || undefined });
    return new TextDecoder(ctx.request.charset || 'utf-8', { fatal: true }).decode(bytes);
  } catch (error) {
    if ((error as { status?: number }).status === 413) throw tooLarge('The request', limit);
    throw invalid('body', errorMessage(error));
  }
}

/** An absent body reads as `{}`. */
export async function readJson(ctx: Context, limit: number): Promise<unknown> {
  const text = await readText(ctx, limit);
  if (text.trim() === '') return {};
  if (!ctx.is('json', '+json')) throw unsupportedType('Send the body with Content-Type: application/json.');
  return parseJson(text);
}

export function parseJson(text: string): unknown {
  try {
    const value: unknown = JSON.parse(storable(text));
    checkDepth(value, 1);
    return value;
  } catch (error) {
    throw error instanceof Problem ? error : invalid('body', `Not valid JSON. ${errorMessage(error)}`);
  }
}

export function readQuery(ctx: Context): Record<string, unknown> {
  return parseQueryString(ctx.querystring.replaceAll('%00', '%20'));
}

export function readParams(ctx: Context): Record<string, string> {
  const params = Object.entries(ctx.params as Record<string, string>);
  return Object.fromEntries(params.map(([name, value]) => [name, value.replaceAll('\0', '\ufffd')]));
}

/** A number in the path. Anything else is 0, which names nothing and so ends in a 404. */
export function pathNumber(text: string): number {
  return /^\d{1,9}$/.test(text) ? Number(text) : 0;
}

/** The version that a write is based on: from the body, or else from `If-Match`. */
export function basedOn(ctx: Context, inBody: number | undefined): number | undefined {
  const header = ctx.get('If-Match').trim();
  if (header === '' || header === '*') return inBody;
  const version = /^(?:W\/)?"?(\d{1,9})"?$/.exec(header)?.[1];
  if (version === undefined) throw invalid('If-Match', 'Send the ETag of the version that you read');
  if (inBody !== undefined && inBody !== Number(version)) throw invalid('version', 'Differs from If-Match');
  return Number(version);
}
