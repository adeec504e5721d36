import { useAuth } from '@strapi/strapi/admin';
import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { Navigate, Route, Routes, useLocation } from 'react-router-dom';
import { SWRConfig, type SWRConfiguration } from 'swr';
import { can } from '../../contracts/roles';
import { api, hasStatus, refusals, Unreachable } from '../../panel/api/client';
import { useAnswer, useOnce } from '../../panel/api/queries';
import { useStrapiSignIn } from '../../panel/api/sign-in';
import { PageFrame } from '../../panel/components/PageFrame';
import { Empty, Loaded, Loading } from '../../panel/components/states';
import { PRODUCT } from '../../panel/format';
import { MemberContext } from '../../panel/member';
import { PATHS } from '../../panel/paths';
import { useCan } from '../../panel/permissions';
import { lastVisits } from './last-visit';
import { Navigation } from './Navigation';
import { PAGES } from './pages';
import { Styles } from './Styles';

const QUERIES: SWRConfiguration = {
  shouldRetryOnError: (error) => error instanceof Unreachable,
  dedupingInterval: 100,
  // It goes with the shell, so the next member at this browser sees nothing of the last.
  provider: () => new Map(),
};

const ROUTES = PAGES.map(({ path, capability, load }) => ({
  path: path.slice(PATHS.home.length),
  capability,
  Page: lazy(load),
}));

function Pages(): ReactNode {
  const allowed = useCan();
  const home = <Navigate to={PATHS.home} replace />;
  return (
    <Suspense fallback={<Loading />}>
      <Routes>
        {ROUTES.map(({ path, capability, Page }) => (
          <Route key={path} path={path} element={allowed(capability) ? <Page /> : home} />
        ))}
        <Route path="*" element={home} />
      </Routes>
    </Suspense>
  );
}

function NoMember(): ReactNode {
  return (
    <div className="hub-content">
      <PageFrame title={PRODUCT}>
        <Empty title="You are no author here yet.">A super admin can add you under Members.</Empty>
      </PageFrame>
    </div>
  );
}

/** When a sign-in is over, Strapi asks for another, and the member comes back to the same page. */
function useSignInAgain(): void {
  const { user, logout } = useAuth('Shell', (auth) => auth);
  const { pathname, search } = useLocation();
  useEffect(() => void lastVisits.set(user?.id, pathname + search), [user?.id, pathname, search]);
  useEffect(() => {
    const leave = (): void => void logout();
    refusals.addEventListener('ended', leave, { once: true });
    return () => refusals.removeEventListener('ended', leave);
  }, [logout]);
}

function Workspace(): ReactNode {
  const { pathname } = useLocation();
  const me = useAnswer('GET /api/me', {});
  // The cookie that this sets signs the member in to the reader, and lets previews load attachments.
  const session = useOnce('session', () => api.call('POST /api/session'));
  const { mutate: readMember, data: member } = me;
  useSignInAgain();
  useEffect(() => {
    const reread = (): void => void readMember();
    reread();
    refusals.addEventListener('refused', reread);
    return () => refusals.removeEventListener('refused', reread);
  }, [readMember, pathname]);

  if (member ? !can(member, 'Content.Create') : hasStatus(me.error, 401)) return <NoMember />;
  if (!member) return <Loaded query={me}>{() => null}</Loaded>;
  if (!session.data && !session.error) return <Loading />;
  return (
    <MemberContext.Provider value={member}>
      <div className="hub-shell">
        <Navigation />
        <div className="hub-content">
          <Pages />
        </div>
      </div>
    </MemberContext.Provider>
  );
}

export default function Shell(): ReactNode {
  useStrapiSignIn();
  return (
    <Styles>
      <SWRConfig value={QUERIES}>
        <Workspace />
      </SWRConfig>
    </Styles>
  );
}
