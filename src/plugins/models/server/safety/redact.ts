import { settings } from '../../../../settings';
import { redactSecrets } from './secrets';

/** Every text passes through here before it goes to a model's server, to be embedded or to be read. */
export function redact(text: string): string {
  const redactPattern = settings.TECHDOCS_REDACT_PATTERN;
  return redactSecrets(redactPattern ? text.replace(redactPattern, '[redacted]') : text);
}
