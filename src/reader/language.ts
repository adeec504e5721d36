import { recall, remember } from './core/storage';
import { Store, useStore } from './core/store';

const CHOICE = 'language';

/** The language last picked in the switch. */
export function chosenLanguage(): string | undefined {
  const chosen = recall<unknown>(CHOICE);
  return typeof chosen === 'string' ? chosen : undefined;
}

/** That of the page last opened, if its collection is translated; else the one last chosen, if any. */
export const currentLanguage = new Store(chosenLanguage());

export function useLanguage(): string | undefined {
  return useStore(currentLanguage);
}

export function chooseLanguage(language: string): void {
  remember(CHOICE, language);
  currentLanguage.set(language);
}
