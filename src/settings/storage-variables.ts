import { z } from 'zod';
import type { BucketAccess } from '../platform/environment';
import { OperatorError } from '../platform/operator-error';

/** AWS's own are checked only beside a bucket, since they may be set for something else. */
export const STORAGE_SETTINGS = {
  TECHDOCS_S3_BUCKET: z
    .string()
    .regex(/^[a-z\d][\w.-]{1,61}[a-z\d]$/i, { error: "Expected a bucket's name, such as team-docs" })
    .optional(),
  TECHDOCS_S3_ENDPOINT: z
    .string()
    .refine((url) => /^https?:\/\/[^@?#]+$/.test(url) && URL.canParse(url), {
      error: 'Expected an address such as https://s3.example.com',
    })
    .optional(),
  TECHDOCS_S3_PREFIX: z
    .string()
    .regex(/^\w[\w.-]*(\/\w[\w.-]*)*\/?$/, { error: 'Expected a path such as hubs/docs' })
    .optional(),
  AWS_ACCESS_KEY_ID: z.string().optional(),
  AWS_SECRET_ACCESS_KEY: z.string().optional(),
  AWS_SESSION_TOKEN: z.string().optional(),
  AWS_REGION: z.string().optional(),
  AWS_DEFAULT_REGION: z.string().optional(),
};

function bucketUrl(name: string, region: string, endpoint: string | undefined): string {
  if (endpoint !== undefined) return `${endpoint.replace(/\/+$/, '')}/${name}`;
  const host = `s3.${region}.amazonaws.com${region.startsWith('cn-') ? '.cn' : ''}`;
  // AWS's certificate covers one label before its host.
  return /^[a-z\d-]+$/.test(name) ? `https://${name}.${host}` : `https://${host}/${name}`;
}

function refuse(fault: string): never {
  throw new OperatorError(`Check the setting ${fault}`);
}

export function bucketAccess(
  given: Partial<Record<keyof typeof STORAGE_SETTINGS, string>>,
): BucketAccess | undefined {
  const { TECHDOCS_S3_BUCKET: name, TECHDOCS_S3_ENDPOINT: endpoint, TECHDOCS_S3_PREFIX: prefix } = given;
  if (name === undefined) {
    if (endpoint ?? prefix) refuse('TECHDOCS_S3_BUCKET: Needed beside the other TECHDOCS_S3 settings');
    return undefined;
  }
  const region = given.AWS_REGION ?? given.AWS_DEFAULT_REGION ?? 'us-east-1';
  if (!/^[\w-]+$/.test(region)) refuse('AWS_REGION: Expected a region such as eu-west-1');
  const needed = 'Needed with TECHDOCS_S3_BUCKET. The hub takes its keys from nowhere else';
  return {
    name,
    url: bucketUrl(name, region, endpoint),
    prefix: prefix?.replace(/\/?$/, '/') ?? '',
    region,
    accessKeyId: given.AWS_ACCESS_KEY_ID ?? refuse(`AWS_ACCESS_KEY_ID: ${needed}`),
    secretAccessKey: given.AWS_SECRET_ACCESS_KEY ?? refuse(`AWS_SECRET_ACCESS_KEY: ${needed}`),
    sessionToken: given.AWS_SESSION_TOKEN,
  };
}
