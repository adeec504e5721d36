import { Page } from '@strapi/strapi/admin';
import { useLayoutEffect, useState, type ReactNode } from 'react';
import { useTheme } from 'styled-components';
import sheet from './panel.css?url';

/** An app's theme has no name, only colours: a dark one has a dark ground. */
function isDark(ground: string): boolean {
  return /^#[0-7]/.test(ground);
}

/** The hub's style sheet and the theme's colours (`--neutral100`, …), only while its pages show: the rest of the panel is the app's. */
export function Styles({ children }: { children: ReactNode }): ReactNode {
  const { colors } = useTheme();
  const [isLoaded, setLoaded] = useState(false);
  useLayoutEffect(() => {
    const root = document.documentElement;
    for (const [name, colour] of Object.entries(colors)) root.style.setProperty(`--${name}`, String(colour));
    root.dataset.theme = isDark(colors.neutral0) ? 'dark' : 'light';
    return () => {
      for (const name of Object.keys(colors)) root.style.removeProperty(`--${name}`);
      delete root.dataset.theme;
    };
  }, [colors]);
  return (
    <>
      <link rel="stylesheet" href={sheet} onLoad={() => setLoaded(true)} onError={() => setLoaded(true)} />
      {isLoaded ? children : <Page.Loading />}
    </>
  );
}
