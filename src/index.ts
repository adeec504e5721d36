import type { Core } from '@strapi/strapi';
import { ROUTES } from './contracts';
import { mountEndpoints } from './platform/http/mount';
import { orderPlugins, plugins } from './platform/plugin';
import { guard } from './plugins/access/server';
import { PLUGIN_ORDER } from './plugins/order';

export default {
  async register({ strapi }: { strapi: Core.Strapi }): Promise<void> {
    orderPlugins(PLUGIN_ORDER);
    for (const plugin of plugins()) await plugin.register?.();
    const endpoints = plugins().flatMap((plugin) => plugin.endpoints ?? []);
    mountEndpoints(strapi, ROUTES, endpoints, guard);
  },
};
