import { useAuth } from '@strapi/strapi/admin';
import { useEffect } from 'react';
import { useLocation, useNavigate } from 'react-router-dom';
import { PANEL_PAGES, PLUGIN_ID, SUPER_ADMIN_CODE } from '../../contracts/addresses';
import { whereabouts } from '../../panel/api/whereabouts';
import { lastVisits } from './last-visit';

/** In someone's app, those who have other work in the panel keep its home page. */
async function belongsInHub(roles: string[]): Promise<boolean> {
  const isOurs = (code: string): boolean => code.startsWith(`${PLUGIN_ID}-`);
  if (roles.length > 0 && roles.every(isOurs)) return true;
  return roles.some((code) => isOurs(code) || code === SUPER_ADMIN_CODE) && !(await whereabouts()).isGuest;
}

/** Runs as the panel opens, and takes a member from Strapi's home page to the hub's. */
export function Landing({ setPlugin }: { setPlugin: (id: string) => void }): null {
  const user = useAuth('Landing', (auth) => auth.user);
  const { pathname } = useLocation();
  const navigate = useNavigate();
  useEffect(() => {
    if (pathname !== '/') return setPlugin(PLUGIN_ID);
    if (!user) return;
    const page = lastVisits.get(user.id) ?? PANEL_PAGES;
    void belongsInHub(user.roles.map(({ code }) => code ?? ''))
      .catch(() => false)
      .then((belongs) => (belongs ? navigate(page, { replace: true }) : setPlugin(PLUGIN_ID)));
  }, [user, pathname, navigate, setPlugin]);
  return null;
}
