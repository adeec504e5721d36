import type { StrapiApp } from '@strapi/admin/strapi-admin';
import type { ComponentType, ElementType, ReactNode } from 'react';
import { Navigate } from 'react-router-dom';
import type { Capability } from '../contracts/roles';
import { PATHS } from './paths';
import { permissionFor, useCan } from './permissions';

export const SECTIONS = ['Write', 'Moderate', 'Tenant', 'Hub'] as const;
/** Strapi's menu is flat, so a link's position also says which section it is in. */
export const SECTION_SIZE = 100;

export interface PanelPage {
  path: string;
  capability: Capability;
  load?: () => Promise<{ default: ComponentType }>;
  menu?: { label: string; icon: ElementType; section: (typeof SECTIONS)[number]; position: number };
}

export interface PanelPlugin {
  register(app: StrapiApp): void;
}

/** Sends a member who lacks the capability to the home page. */
export function guarded(capability: Capability, Page: ComponentType): ComponentType {
  return function Guarded(): ReactNode {
    return useCan()(capability) ? <Page /> : <Navigate to={PATHS.home} replace />;
  };
}

export function addPages(app: StrapiApp, pages: PanelPage[]): void {
  for (const { path, capability, load, menu } of pages) {
    const to = path.slice(1);
    if (load) {
      const lazy = async (): Promise<{ Component: ComponentType }> => ({
        Component: guarded(capability, (await load()).default),
      });
      app.router.addRoute(to === '' ? { index: true, lazy } : { path: to, lazy });
    }
    if (menu) {
      app.addMenuLink({
        to: to || '.',
        icon: menu.icon,
        intlLabel: { id: `hub.menu.${to}`, defaultMessage: menu.label },
        permissions: [{ action: permissionFor(capability), subject: null }],
        position: SECTIONS.indexOf(menu.section) * SECTION_SIZE + menu.position,
      });
    }
  }
}

export function panelPlugin(name: string, pages: PanelPage[]): PanelPlugin {
  return {
    register(app) {
      app.registerPlugin({ id: name, name });
      addPages(app, pages);
    },
  };
}
