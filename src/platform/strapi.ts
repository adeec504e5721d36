import type { Core } from '@strapi/strapi';

/** The running Strapi application. */
export function host(): Core.Strapi {
  const { strapi } = globalThis as { strapi?: Core.Strapi };
  if (!strapi) throw new Error('Strapi is not loaded.');
  return strapi;
}

type Attribute = 'string' | 'text' | 'integer' | 'float' | 'boolean' | 'date' | 'datetime' | 'json';

/** A content type that only the hub's own commands touch: hidden from Strapi's generic editors. */
export function contentType(
  names: { singular: string; plural: string; table: string },
  attributes: Record<string, Attribute>,
): { schema: object } {
  return {
    schema: {
      kind: 'collectionType',
      collectionName: names.table,
      info: { singularName: names.singular, pluralName: names.plural, displayName: names.singular },
      options: { draftAndPublish: false },
      pluginOptions: { 'content-manager': { visible: false }, 'content-type-builder': { visible: false } },
      attributes: Object.fromEntries(Object.entries(attributes).map(([name, type]) => [name, { type }])),
    },
  };
}
