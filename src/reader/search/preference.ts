import { useLanguage } from '../language';

/** The tag for no language in particular. Each translated collection then answers in its own. */
const UNDETERMINED = 'und';

/** What keeps a search or a chat in the language being read. */
export function usePreferredLanguage(): string {
  return useLanguage() ?? UNDETERMINED;
}
