import type { StrapiApp } from '@strapi/admin/strapi-admin';
import { Cog, House } from '@strapi/icons';
import { Navigate, type RouteObject } from 'react-router-dom';
import logo from './logo.svg';
import { addPages, guarded } from './pages';
import { PATHS } from './paths';
import { keepApp } from './strapi';
import { theme } from './theme';

/** Strapi's settings, for super admins alone and without the pages that advertise its plans. */
function strapiSettings({ lazy, path, children = [] }: RouteObject): RouteObject {
  return {
    path,
    lazy: async () => ({ Component: guarded('System.Admin', (await lazy?.())?.Component ?? (() => null)) }),
    children: [
      { path: 'application-infos', lazy: async () => ({ Component: (await import('./shell/About')).About }) },
      ...children.filter((child) => !/^(application-infos|purchase-)/.test(child.path ?? '')),
    ],
  };
}

function register(app: StrapiApp): void {
  keepApp(app);
  app.router.addRoute((routes) => [
    ...routes.flatMap((route) => {
      if (route.path === 'settings/*') return [strapiSettings(route)];
      return route.path?.startsWith('plugins/') ? [route] : [];
    }),
    { path: '*', element: <Navigate to={PATHS.home} replace /> },
  ]);
  addPages(app, [
    {
      path: PATHS.home,
      capability: 'Content.Create',
      load: () => import('./home/HomePage'),
      menu: { label: 'Home', icon: House, section: 'Write', position: 0 },
    },
    { path: PATHS.account, capability: 'Content.Create', load: () => import('./shell/AccountPage') },
    {
      path: PATHS.strapiSettings,
      capability: 'System.Admin',
      menu: { label: 'Strapi settings', icon: Cog, section: 'Hub', position: 9 },
    },
  ]);
}

export default {
  config: { auth: { logo }, menu: { logo }, notifications: { releases: false }, tutorials: false, theme },
  register,
};
