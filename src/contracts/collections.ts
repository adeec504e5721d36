import { z } from 'zod';
import { Grants } from './access';
import { count, Id, ListQuery, Name, Time } from './common';
import { Item, Language } from './items';
import { LIMITS } from './limits';
import { route } from './route';

export const VISIBILITIES = ['public', 'tenant', 'restricted'] as const;
export type Visibility = (typeof VISIBILITIES)[number];

export const Collection = z
  .object({
    id: Id,
    slug: z.string(),
    url: z.string(),
    name: z.string(),
    description: z.string(),
    visibility: z.enum(VISIBILITIES),
    language: z.string(),
    languages: z
      .array(z.string())
      .describe('Those that its tree comes in, the main one first. One, unless it is translated'),
    openContributions: z.boolean(),
    itemCount: z.int().describe('Published items'),
    createdAt: Time,
    updatedAt: Time,
  })
  .meta({ id: 'Collection' });
export type Collection = z.output<typeof Collection>;

export const CollectionSlug = z
  .string()
  .max(80)
  .regex(/^[\p{Ll}\p{Lo}\p{Lm}\p{N}][\p{Ll}\p{Lo}\p{Lm}\p{M}\p{N}._-]*$/u, {
    error: 'Use lower-case letters, digits, "-", "_" and "."',
  });

export const CollectionFields = z
  .object({
    slug: CollectionSlug,
    name: Name,
    description: z.string().max(LIMITS.descriptionLength),
    visibility: z.enum(VISIBILITIES),
    language: Language,
    openContributions: z.boolean(),
  })
  .partial();
export type CollectionFields = z.output<typeof CollectionFields>;

export const TreeNode = z
  .object({
    id: Id.nullable().describe('Null for a folder or section that has no page of its own'),
    title: z.string(),
    slug: z.string(),
    url: z.string(),
    hasChildren: z.boolean(),
    get children(): z.ZodArray<z.ZodType<TreeNode>> {
      return z.array(TreeNode);
    },
  })
  .meta({ id: 'TreeNode' }) as z.ZodType<TreeNode>;
export interface TreeNode {
  id: string | null;
  title: string;
  slug: string;
  url: string;
  hasChildren: boolean;
  children: TreeNode[];
}

const Trail = z
  .object({
    language: z
      .string()
      .nullable()
      .describe('The tree that it lies in. Null unless the collection is translated'),
    nodes: z
      .array(TreeNode)
      .describe('From the top down, without their children. Empty if nothing is at the slug'),
  })
  .meta({ id: 'Trail' });
export type Trail = z.output<typeof Trail>;

export const collectionRoutes = {
  list: route({
    method: 'GET',
    path: '/api/collections',
    capability: 'Content.Read',
    summary: 'List the collections open to the caller. Filter by name, slug, visibility, language',
    query: ListQuery,
    response: z.array(Collection),
    paged: true,
  }),
  create: route({
    method: 'POST',
    path: '/api/collections',
    capability: 'Collections.Manage',
    summary: 'Add a collection; give a name, a slug or both',
    body: CollectionFields,
    response: Collection,
    status: 201,
  }),
  get: route({
    method: 'GET',
    path: '/api/collections/:idOrSlug',
    capability: 'Content.Read',
    summary: 'Read a collection',
    response: Collection,
  }),
  update: route({
    method: 'PATCH',
    path: '/api/collections/:idOrSlug',
    capability: 'Collections.Manage',
    summary: 'Change a collection; its old slug keeps working',
    body: CollectionFields,
    response: Collection,
  }),
  delete: route({
    method: 'DELETE',
    path: '/api/collections/:idOrSlug',
    capability: 'Collections.Manage',
    summary: 'Delete an empty collection',
  }),
  tree: route({
    method: 'GET',
    path: '/api/collections/:idOrSlug/tree',
    capability: 'Content.Read',
    summary: 'The published pages as a tree, in reading order',
    query: z.object({
      under: z.string().max(LIMITS.slugLength).optional().describe('Only what the node at this slug holds'),
      depth: count(1, LIMITS.slugDepth).optional(),
      language: Language.optional().describe(
        'Only its pages. A translated collection defaults to that of `under`, or to its own',
      ),
    }),
    response: z.array(TreeNode),
  }),
  trail: route({
    method: 'GET',
    path: '/api/collections/:idOrSlug/trail',
    capability: 'Content.Read',
    summary: 'The way through the tree to a page or section',
    query: z.object({
      slug: z.string().max(LIMITS.slugLength),
      language: Language.optional().describe('Preferred, for a section with pages in several'),
    }),
    response: Trail,
  }),
  page: route({
    method: 'GET',
    path: '/api/collections/:idOrSlug/page',
    capability: 'Content.Read',
    summary: 'The published item at a slug, or the one that moved away from it',
    query: z.object({ slug: z.string().max(LIMITS.slugLength) }),
    response: Item,
  }),
  getMembers: route({
    method: 'GET',
    path: '/api/collections/:idOrSlug/members',
    capability: 'Collections.Manage',
    summary: 'Who may read a restricted collection',
    response: Grants,
  }),
  setMembers: route({
    method: 'PUT',
    path: '/api/collections/:idOrSlug/members',
    capability: 'Collections.Manage',
    summary: 'Replace who may read a restricted collection',
    body: Grants,
    response: Grants,
  }),
};
