import { recall, remember } from './storage';
import { Store } from './store';

export type Theme = 'light' | 'dark';
export type ThemeChoice = Theme | 'system';

const systemIsDark = typeof window === 'undefined' ? undefined : matchMedia('(prefers-color-scheme: dark)');

export function themeChoice(): ThemeChoice {
  return recall<ThemeChoice>('theme') ?? 'system';
}

function resolve(choice: ThemeChoice): Theme {
  if (choice !== 'system') return choice;
  return systemIsDark?.matches ? 'dark' : 'light';
}

export const theme = new Store<Theme>(resolve(themeChoice()));

export function chooseTheme(choice: ThemeChoice): void {
  remember('theme', choice);
  theme.set(resolve(choice));
}

export function paintTheme(shade: Theme = theme.value): void {
  document.documentElement.dataset.theme = shade;
}

export function followTheme(): void {
  theme.subscribe(() => paintTheme());
  systemIsDark?.addEventListener('change', () => theme.set(resolve(themeChoice())));
  addEventListener('beforeprint', () => paintTheme('light'));
  addEventListener('afterprint', () => paintTheme());
}
