import { useAuth, useFetchClient } from '@strapi/strapi/admin';
import { useLayoutEffect } from 'react';

interface SignIn {
  token: string | null;
  /** Settles once Strapi has renewed the token, or found that it cannot. */
  renew(): Promise<unknown>;
}

/** Strapi offers its sign-in to components alone, and the hub's client lives outside React. */
export const signIn: SignIn = { token: null, renew: () => Promise.resolve() };

/** Call it above any component that uses the API. */
export function useStrapiSignIn(): void {
  const token = useAuth('useStrapiSignIn', (auth) => auth.token);
  const { get } = useFetchClient();
  // While rendering: the effects of the components below, which send the first requests, run before this one's.
  signIn.token = token;
  useLayoutEffect(() => {
    // Strapi's client renews the token when a request of its own is refused.
    signIn.renew = () => get('/admin/users/me').catch(() => null);
  }, [get]);
}
