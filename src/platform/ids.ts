import { randomBytes } from 'node:crypto';

/** An opaque public id of 24 characters, the length of Strapi's own. */
export function newId(): string {
  return randomBytes(12).toString('hex');
}

export function generatePassword(): string {
  return randomBytes(15).toString('base64url');
}
