import { useAuth } from '@strapi/admin/strapi-admin';
import { Suspense, useEffect, type ReactNode } from 'react';
import { Navigate, Outlet, useLocation } from 'react-router-dom';
import { mutate, SWRConfig, type SWRConfiguration } from 'swr';
import { api, refusals, Unreachable } from '../api/client';
import { useAnswer, useOnce } from '../api/queries';
import { Loaded, Loading } from '../components/states';
import { PATHS } from '../paths';
import { useCan } from '../permissions';
import { forgetToken } from '../strapi';
import { MemberContext } from './member';
import { Navigation } from './Navigation';
import { rememberVisit } from './session';
import { ThemeVariables } from './ThemeVariables';

const QUERIES: SWRConfiguration = {
  shouldRetryOnError: (error) => error instanceof Unreachable,
  dedupingInterval: 100,
};

function Workspace(): ReactNode {
  const { pathname, search } = useLocation();
  const refetchPermissions = useAuth('Workspace', (auth) => auth.refetchPermissions);
  const me = useAnswer('GET /api/me', {});
  // The cookie that this sets signs the member in to the reader, and lets previews load attachments.
  const session = useOnce('session', () => api.call('POST /api/session'));
  const { mutate: readMember, data: member } = me;
  const mayWrite = useCan()('Content.Create');

  // The next member at this browser must see nothing of the last.
  useEffect(() => () => void mutate(() => true, undefined, { revalidate: false }), []);
  useEffect(() => rememberVisit(pathname + search), [pathname, search]);
  useEffect(() => {
    const reread = (): void => void readMember();
    reread();
    refusals.addEventListener('refused', reread);
    return () => refusals.removeEventListener('refused', reread);
  }, [readMember, pathname]);
  useEffect(() => {
    if (member?.role === 'reader') forgetToken();
    else if (member?.role) void refetchPermissions();
  }, [member?.role, refetchPermissions]);

  if (!member) return <Loaded query={me}>{() => null}</Loaded>;
  if (!mayWrite || (!session.data && !session.error)) return <Loading />;
  return (
    <MemberContext.Provider value={member}>
      <div className="hub-shell">
        <a className="hub-skip" href="#main-content">
          Skip to content
        </a>
        <Navigation />
        <div className="hub-content">
          <Suspense fallback={<Loading />}>
            <Outlet />
          </Suspense>
        </div>
      </div>
    </MemberContext.Provider>
  );
}

/** Strapi imports this name. */
export function PrivateAdminLayout(): ReactNode {
  const token = useAuth('Shell', (auth) => auth.token);
  const { pathname, search } = useLocation();
  if (!token) {
    const back = new URLSearchParams({ redirectTo: pathname + search });
    return <Navigate to={`${PATHS.signIn}?${back.toString()}`} replace />;
  }
  return (
    <SWRConfig value={QUERIES}>
      <ThemeVariables />
      <Workspace />
    </SWRConfig>
  );
}
