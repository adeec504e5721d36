import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import { secret } from '../../../../platform/secrets';
import { ProviderError } from '../providers/provider-error';

const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

function cipherKey(): Buffer {
  return Buffer.from(secret('model-keys'), 'hex');
}

/** A sealed key opens only for its own model, so it is useless when copied to another row. */
export function sealKey(apiKey: string, modelId: string): string {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, cipherKey(), nonce).setAAD(Buffer.from(modelId));
  return Buffer.concat([nonce, cipher.update(apiKey), cipher.final(), cipher.getAuthTag()]).toString(
    'base64',
  );
}

export function openKey(sealed: string, modelId: string): string {
  const bytes = Buffer.from(sealed, 'base64');
  try {
    const decipher = createDecipheriv(CIPHER, cipherKey(), bytes.subarray(0, NONCE_BYTES));
    decipher.setAAD(Buffer.from(modelId)).setAuthTag(bytes.subarray(-TAG_BYTES));
    return Buffer.concat([
      decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)),
      decipher.final(),
    ]).toString();
  } catch {
    throw new ProviderError(
      "its key was stored under another of the hub's secrets; enter the key again",
      false,
    );
  }
}
