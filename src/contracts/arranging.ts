import { z } from 'zod';
import { Id, Note, StrictQuery } from './common';
import { Language, STATUSES, type Status } from './items';
import { LIMITS } from './limits';
import { route } from './route';

const Slug = z.string().max(LIMITS.slugLength);
const Title = z.string().trim().min(1).max(LIMITS.titleLength);
const Parent = Slug.describe('The slug of the page or section that is to hold it; empty for the top');
const Before = Slug.min(1).nullable().describe("A sibling's id, or a section's slug; null puts it last");

const Move = z
  .strictObject({
    collectionId: Id.describe('An id or a slug'),
    slug: Slug.min(1).describe('Its new address. Those of the pages below it follow'),
    parent: Parent,
    before: Before,
    note: Note,
  })
  .partial();
export type Move = z.output<typeof Move>;

const NewSection = z.strictObject({ title: Title, parent: Parent.default(''), before: Before.optional() });
export type NewSection = z.output<typeof NewSection>;

export interface OutlineNode {
  id: string | null;
  title: string;
  slug: string;
  url: string;
  status: Status | null;
  children: OutlineNode[];
}
const OutlineNode = z
  .object({
    id: Id.nullable().describe('Null for a section'),
    title: z.string(),
    slug: z.string(),
    url: z.string(),
    status: z.enum(STATUSES).nullable(),
    get children(): z.ZodArray<z.ZodType<OutlineNode>> {
      return z.array(OutlineNode);
    },
  })
  .meta({ id: 'OutlineNode' }) as z.ZodType<OutlineNode>;

const ReadersChange = z
  .object({
    widens: z.boolean().describe('Somebody could read the page who cannot now'),
    anyone: z.boolean().describe('It would be open to those who are not signed in, and is not now'),
    gained: z.int().describe('Members who could then read it, and cannot now'),
    lost: z.int().describe('Members who can read it now, and could not then'),
  })
  .meta({ id: 'ReadersChange' });
export type ReadersChange = z.output<typeof ReadersChange>;

export const arrangingRoutes = {
  outline: route({
    method: 'GET',
    path: '/api/collections/:idOrSlug/outline',
    capability: 'Collections.Manage',
    summary: 'The whole tree, with drafts, archived pages and empty sections',
    query: z.object({ language: Language.optional().describe('Only its pages') }),
    response: z.array(OutlineNode),
  }),
  move: route({
    method: 'POST',
    path: '/api/items/:id/move',
    capability: 'Collections.Manage',
    summary: 'Move a page with its branch. Old addresses redirect',
    query: StrictQuery,
    body: Move,
  }),
  compareReaders: route({
    method: 'GET',
    path: '/api/collections/:idOrSlug/compare-readers',
    capability: 'Collections.Manage',
    summary: 'Who would gain or lose a page that moved from here to another collection',
    query: z.object({ collection: Id.describe('The other: an id or a slug') }),
    response: ReadersChange,
  }),
  addSection: route({
    method: 'POST',
    path: '/api/collections/:idOrSlug/sections',
    capability: 'Collections.Manage',
    summary: 'Add a section. Readers see it once it holds a published page',
    body: NewSection,
    response: OutlineNode,
    status: 201,
  }),
  renameSection: route({
    method: 'PATCH',
    path: '/api/collections/:idOrSlug/sections',
    capability: 'Collections.Manage',
    summary: 'Rename a section, or give a page another label in the tree. No address changes',
    body: z.strictObject({ section: Slug.min(1).describe('Its slug'), title: Title }),
  }),
  moveSection: route({
    method: 'POST',
    path: '/api/collections/:idOrSlug/sections/move',
    capability: 'Collections.Manage',
    summary: 'Move a section with all that it holds',
    query: StrictQuery,
    body: Move.extend({ section: Slug.min(1).describe('Its slug') }),
  }),
  removeSection: route({
    method: 'DELETE',
    path: '/api/collections/:idOrSlug/sections',
    capability: 'Collections.Manage',
    summary: 'Remove an empty section',
    query: z.object({ section: Slug.min(1).describe('Its slug') }),
  }),
};
