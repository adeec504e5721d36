import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { OperatorError } from '../platform/operator-error';

const ENTRY = 'techdocs-hub/strapi';

/** The folder that the command was typed in, if that is a Strapi app whose plugins name the hub. */
export function hostApp(): string | undefined {
  const files = ['ts', 'js']
    .map((extension) => path.resolve(`config/plugins.${extension}`))
    .filter(existsSync);
  return files.some((file) => readFileSync(file, 'utf8').includes(ENTRY)) ? process.cwd() : undefined;
}

/** For what only a hub that runs by itself can do. */
export function refuseInApp(instead: string): void {
  if (hostApp()) throw new OperatorError(`The hub here is a part of this Strapi app. ${instead}`);
}
