import { contentType } from '../../../platform/strapi';

/** Strapi adds documentId, createdAt, updatedAt and publishedAt to each. */
export const contentTypes = {
  collection: contentType(
    { singular: 'collection', plural: 'collections', table: 'collections' },
    { tenantId: 'string', slug: 'string', name: 'string', description: 'text', visibility: 'string', language: 'string', openContributions: 'boolean' },
  ),
  item: contentType(
    { singular: 'item', plural: 'items', table: 'items' },
    {
      tenantId: 'string', collectionId: 'string', slug: 'text', title: 'text', tags: 'json', position: 'float',
      ownerId: 'string', sourcePath: 'text', sourceHash: 'string', sourceVersion: 'integer',
      lastVersion: 'integer', publishedVersion: 'integer', draftVersion: 'integer', draftState: 'string',
      draftOwnerId: 'string', draftProposed: 'boolean', draftBase: 'integer', draftFrom: 'integer', draftReason: 'text',
      submittedAt: 'datetime', submittedVersion: 'integer', publishAt: 'datetime', archived: 'boolean', deletedAt: 'datetime',
    },
  ),
  version: contentType(
    { singular: 'version', plural: 'versions', table: 'item_versions' },
    {
      tenantId: 'string', itemId: 'string', number: 'integer', slug: 'text', title: 'text', description: 'text', tags: 'json',
      language: 'string', position: 'float', reviewBy: 'date', frontMatter: 'json', markdown: 'text', html: 'text', toc: 'json',
      sections: 'json', links: 'json', contentHash: 'string', authorId: 'string', proposerId: 'string', note: 'text', deletedAt: 'datetime',
    },
  ),
  attachment: contentType(
    { singular: 'attachment', plural: 'attachments', table: 'attachments' },
    {
      tenantId: 'string', itemId: 'string', name: 'text', mediaType: 'string', size: 'integer', checksum: 'string',
      version: 'integer', authorId: 'string', sourcePath: 'text', deletedAt: 'datetime',
    },
  ),
};
