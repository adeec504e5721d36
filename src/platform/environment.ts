import type { LevelWithSilent } from 'pino';
import { log } from './log';

/** An S3-compatible bucket, and the keys to it. */
export interface BucketAccess {
  name: string;
  /** With no slash at the end. */
  url: string;
  /** Empty, or it ends in a slash. */
  prefix: string;
  region: string;
  accessKeyId: string;
  secretAccessKey: string;
  sessionToken?: string;
}

/** All that the platform has to be told. It reads no setting itself. */
export interface Environment {
  /** What a browser puts before each of the hub's paths. Empty at the root of a host. */
  basePath: string;
  dataFolder: string;
  /** PGlite in the data folder, a server of the hub's own, or that of the Strapi app that the hub is a guest in. */
  database: 'embedded' | { url: string } | 'shared';
  /** Left out, one is generated in the data folder. */
  secret?: string;
  /** Left out, attachments are kept in the data folder. */
  bucket?: BucketAccess;
  minFreeMegabytes: number;
  logLevel?: LevelWithSilent;
}

let current: Environment | undefined;

export function configurePlatform(given: Environment): void {
  current = given;
  if (given.logLevel) log.level = given.logLevel;
}

export function environment(): Environment {
  if (!current) throw new Error('The platform has not been given its settings.');
  return current;
}
