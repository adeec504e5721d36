import { createHmac, randomBytes } from 'node:crypto';
import { existsSync, linkSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { environment } from './environment';
import { dataFolder } from './data-folder';
import { errorCode } from './operator-error';

export const SECRET_FILE = 'secret.key';
/** Says that the audit trail has been sealed, and with which secret, where the database's owner cannot unsay it. */
export const SEALED_FILE = 'audit.sealed';

let root: string | undefined;

function generate(file: string): void {
  const draft = `${file}.${randomBytes(6).toString('hex')}`;
  writeFileSync(draft, randomBytes(48).toString('base64url'), { mode: 0o600, flush: true });
  try {
    // Unlike a rename, a link fails if another process got there first.
    linkSync(draft, file);
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw error;
  } finally {
    rmSync(draft);
  }
}

/** The one secret from which all others are derived. */
export function rootSecret(): string {
  root ??= environment().secret;
  if (root === undefined) {
    const file = path.join(dataFolder(), SECRET_FILE);
    if (!existsSync(file)) generate(file);
    root = readFileSync(file, 'utf8').trim();
  }
  return root;
}

/** 32 bytes in hexadecimal, the same for the same purpose. */
export function secret(purpose: string): string {
  return createHmac('sha256', rootSecret()).update(purpose).digest('hex');
}

/** Signs the hub's tokens. In this project Users & Permissions has it too, so that one token opens the team's routes as well. */
export function tokenSecret(): string {
  return secret('reader-tokens');
}
