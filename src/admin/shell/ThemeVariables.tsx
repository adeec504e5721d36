import { useLayoutEffect } from 'react';
import { useTheme } from 'styled-components';
import { theme } from '../theme';

/** Hands the design system's colours to the style sheets, as `--neutral100` and so on. */
export function ThemeVariables(): null {
  const { colors } = useTheme();
  useLayoutEffect(() => {
    const root = document.documentElement;
    for (const [name, colour] of Object.entries(colors)) root.style.setProperty(`--${name}`, String(colour));
    root.dataset.theme = colors.neutral0 === theme.dark.colors.neutral0 ? 'dark' : 'light';
  }, [colors]);
  return null;
}
