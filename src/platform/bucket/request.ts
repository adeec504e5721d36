/** Signed requests to an S3-compatible store. The keys come from the settings, and no address but the store's is called. */
import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import type { BucketAccess } from '../environment';
import { errorMessage, OperatorError } from '../operator-error';
import { BUCKET_FAULT } from '../problem';

const SILENCE_MS = 20_000;
const PAUSES_MS = [100, 800];
const signingKeys = new Map<string, ArrayBuffer>();

/** Its message is for the operator. A caller of the API gets a 503. */
export class BucketError extends OperatorError {
  readonly code = BUCKET_FAULT;

  constructor(
    access: BucketAccess,
    cause: string,
    readonly mayPass = true,
  ) {
    super(`The bucket ${access.name} at ${new URL(access.url).host} failed: ${cause}`);
  }
}

export interface BucketRequest {
  method: 'GET' | 'PUT' | 'DELETE';
  /** Empty for the bucket itself. */
  key: string;
  query?: Record<string, string>;
  headers?: Record<string, string>;
  /** Called again for each try. */
  body?: () => Readable;
}

async function exchange(access: BucketAccess, call: BucketRequest): Promise<IncomingMessage> {
  const { AwsV4Signer } = await import('aws4fetch');
  const { method, key, query, headers } = call;
  const url = new URL(`${access.url}/${key}`);
  url.search = new URLSearchParams(query).toString();
  const { accessKeyId, secretAccessKey, sessionToken, region } = access;
  const signer = { accessKeyId, secretAccessKey, sessionToken, region, service: 's3', cache: signingKeys };
  const signed = await new AwsV4Signer({ ...signer, method, url: url.href, headers }).sign();

  const sent: Record<string, string> = {};
  signed.headers.forEach((value, name) => (sent[name] = value));

  let response: IncomingMessage | undefined;
  const request = (url.protocol === 'https:' ? https : http).request(url, {
    method,
    headers: sent,
    timeout: SILENCE_MS,
  });
  request.on('response', (answer) => (response = answer));
  request.on('timeout', () => {
    // Unread bytes mean that the silence is the reader's, such as a paused video's.
    if (!response?.readableLength) (response ?? request).destroy(new Error('it does not answer'));
  });
  const body = call.body?.().on('error', (error) => request.destroy(error));
  request.on('close', () => body?.destroy()).on('error', () => undefined);
  if (body) body.pipe(request);
  else request.end();
  return ((await once(request, 'response')) as [IncomingMessage])[0];
}

async function attempt(access: BucketAccess, call: BucketRequest): Promise<IncomingMessage | null> {
  const response = await exchange(access, call);
  const status = response.statusCode ?? 0;
  if (status < 300) return response;
  const answer = await text(response);
  const field = (name: string): string | undefined => new RegExp(`<${name}>([^<]{1,300})`).exec(answer)?.[1];
  if (field('Code') === 'NoSuchKey' && call.method !== 'PUT') return null;
  const cause = [status, field('Code'), field('Message')].filter(Boolean).join(' ');
  throw new BucketError(access, cause, status >= 500 || status === 429 || field('Code') === 'RequestTimeout');
}

/** The answer, with its body unread, or null if there is no such object. A fault that may pass is tried again. */
export async function ask(access: BucketAccess, call: BucketRequest): Promise<IncomingMessage | null> {
  for (let tries = 0; ; tries += 1) {
    try {
      return await attempt(access, call);
    } catch (error) {
      const fault = error instanceof BucketError ? error : new BucketError(access, errorMessage(error));
      if (!fault.mayPass || tries === PAUSES_MS.length) throw fault;
      await sleep(PAUSES_MS[tries]);
    }
  }
}
