import { settings } from '../../../../settings';
import type { ModelLevel } from '../../../../contracts/models';
import { invalid } from '../../../../platform/problem';

/** The hub calls a model from inside the operator's network, so others choose only from their list. */
export function isHostAllowed(level: ModelLevel, host: string): boolean {
  if (level === 'environment' || level === 'system') return true;
  return settings.TECHDOCS_MODEL_HOSTS.includes(new URL(host).origin);
}

/** The address in its plain form, or a 400. */
export function checkedHost(level: ModelLevel, host: string): string {
  const { origin, pathname, username, password, search, hash } = new URL(host);
  if (username || password || search || hash) {
    throw invalid('host', 'Give the address alone, with no password or query. A key goes in apiKey');
  }
  if (!isHostAllowed(level, host)) {
    throw invalid('host', `The operator has not allowed ${origin} (TECHDOCS_MODEL_HOSTS)`);
  }
  return origin + pathname.replace(/\/+$/, '');
}
