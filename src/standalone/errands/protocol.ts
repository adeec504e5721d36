/** What a command asks of a hub that is running on its data, instead of loading Strapi itself. */
import { statSync } from 'node:fs';
import type { NewMember } from '../../contracts/access';
import type { ImportOptions, ImportProgress } from '../../contracts/imports';
import type { Invitation, NewInvitation } from '../../contracts/password-links';
import { socketPath } from '../../platform/db/connection';
import { digest } from '../../platform/digest';
import { hubVersion } from '../../platform/version';
import type { Imported } from '../../plugins/transfer/server';
import { settings } from '../../settings';

export interface Errands {
  addMember: {
    input: { tenant: string; fields: NewMember };
    output: { email: string; role: string; wasUser: boolean };
  };
  invite: { input: { tenant: string; fields: NewInvitation }; output: Invitation };
  resetPassword: { input: { email: string; password: string }; output: null };
  importPages: { input: { tenant: string; location: string; options: ImportOptions }; output: Imported };
}
export type ErrandName = keyof Errands;

/** The hub runs an errand only if it would come to the same as in the command's own process. */
export interface Standpoint {
  version: string;
  user: number | undefined;
  /** A digest of each setting that the command's environment has, and of the database in any case. */
  settings: Record<string, string>;
  /** Which file or folder the command sees at the path that it names. */
  file?: { path: string; identity: string };
}

export interface Request<Name extends ErrandName = ErrandName> {
  name: Name;
  input: Errands[Name]['input'];
  standpoint: Standpoint;
}

/** Each is a line of JSON. */
export type Reply =
  { progress: ImportProgress } | { output: unknown } | { error: string } | { declined: true };

/** These say where a hub listens and what it prints, which no errand depends on. */
const IRRELEVANT = new Set(['HOST', 'PORT', 'TECHDOCS_LOG_LEVEL']);

export function errandSocket(): string {
  return socketPath('errands');
}

export function standpointOf(isGiven: (setting: string) => boolean, path?: string): Standpoint {
  const values: Record<string, unknown> = settings;
  const names = Object.keys(values).filter((name) => isGiven(name) && !IRRELEVANT.has(name));
  const seen = path === undefined ? undefined : statSync(path, { throwIfNoEntry: false });
  return {
    version: hubVersion(),
    user: process.getuid?.(),
    settings: Object.fromEntries(
      [...new Set([...names, 'DATABASE_URL'])].map((name) => [name, digest(values[name] ?? null)]),
    ),
    ...(path !== undefined && { file: { path, identity: `${seen?.dev} ${seen?.ino}` } }),
  };
}
