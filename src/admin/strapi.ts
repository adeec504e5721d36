import { adminApi, type StrapiApp } from '@strapi/admin/strapi-admin';

export type ThemeChoice = 'system' | 'light' | 'dark';

let app: StrapiApp | undefined;

/** Strapi keeps the token and the theme in its store, and exports no way to them outside React. */
export function keepApp(started: StrapiApp): void {
  app = started;
}

export function accessToken(): string | null {
  return app?.store?.getState().admin_app.token ?? null;
}

export function adoptToken(token: string): void {
  app?.store?.dispatch({ type: 'admin/login', payload: { token, persist: false } });
}

/** The shell then asks for a sign-in, and comes back to the same page. */
export function forgetToken(): void {
  app?.store?.dispatch(adminApi.util.resetApiState());
  app?.store?.dispatch({ type: 'admin/logout' });
}

export function themeChoice(): ThemeChoice {
  return app?.store?.getState().admin_app.theme.currentTheme ?? 'system';
}

export function chooseTheme(choice: ThemeChoice): void {
  app?.store?.dispatch({ type: 'admin/setAppTheme', payload: choice });
}
