import type { Core } from '@strapi/strapi';

/** The running Strapi application. */
export function host(): Core.Strapi {
  const { strapi } = globalThis as { strapi?: Core.Strapi };
  if (!strapi) throw new Error('Strapi is not loaded.');
  return strapi;
}
