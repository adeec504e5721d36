import { useAuth, useFetchClient } from '@strapi/strapi/admin';
import { useLayoutEffect } from 'react';

interface SignIn {
  token: string | null;
  /** Has Strapi renew the token, if need be. False when the sign-in is over. */
  renew(): Promise<boolean>;
}

/** Strapi offers its sign-in to components alone, and the hub's client lives outside React. */
export const signIn: SignIn = { token: null, renew: () => Promise.resolve(true) };

/** Call it above any component that uses the API. */
export function useStrapiSignIn(): void {
  const token = useAuth('useStrapiSignIn', (auth) => auth.token);
  const { get } = useFetchClient();
  // While rendering: the effects of the components below, which send the first requests, run before this one's.
  signIn.token = token;
  useLayoutEffect(() => {
    // Strapi's client renews the token when a request of its own is refused.
    signIn.renew = () =>
      get('/admin/users/me').then(
        () => true,
        (error: { status?: number }) => error.status !== 401,
      );
  }, [get]);
}
