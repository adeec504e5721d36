/** The plugin's side in the panel. All but this is loaded when it is first shown. */
import { Book } from '@strapi/icons';
import type { StrapiApp } from '@strapi/strapi/admin';
import type { ComponentType } from 'react';
import { PAGE_FIELD, PANEL_ACTION, PANEL_PAGES, PLUGIN_ID } from '../../contracts/addresses';
import { PRODUCT } from '../../panel/format';
import { Landing } from './Landing';

function words(id: string, defaultMessage: string): { id: string; defaultMessage: string } {
  return { id: `${PLUGIN_ID}.${id}`, defaultMessage };
}

function register(app: StrapiApp): void {
  app.registerPlugin({ id: PLUGIN_ID, name: PRODUCT, initializer: Landing, isReady: false });
  app.addMenuLink({
    to: PANEL_PAGES.slice(1),
    icon: Book,
    intlLabel: words('name', PRODUCT),
    permissions: [{ action: PANEL_ACTION, subject: null }],
    position: 0.5,
    Component: () => import('./Shell'),
  });
  app.customFields.register({
    name: PAGE_FIELD,
    pluginId: PLUGIN_ID,
    type: 'string',
    icon: Book,
    intlLabel: words('page.label', 'Docs page'),
    intlDescription: words('page.description', `A page of ${PRODUCT}, picked by search`),
    components: { Input: () => import('./PageField') as unknown as Promise<{ default: ComponentType }> },
  });
}

export default { register };
