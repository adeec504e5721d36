import { z } from 'zod';
import { Flag, Id, ListQuery, Note, PageQuery, Time } from './common';
import { LIMITS } from './limits';
import { route } from './route';

export const STATUSES = ['draft', 'submitted', 'approved', 'rejected', 'published', 'archived'] as const;
export type Status = (typeof STATUSES)[number];
export type DraftState = Exclude<Status, 'published' | 'archived'>;

/** Each set of items that is not the trash, and the status of what it holds. */
export const SET_STATUS = {
  root: 'published',
  'moderation.draft': 'draft',
  'moderation.submitted': 'submitted',
  'moderation.approved': 'approved',
  'moderation.denied': 'rejected',
  archived: 'archived',
} as const satisfies Record<string, Status>;
export type LiveSet = keyof typeof SET_STATUS;
export const LiveSet = z.enum(Object.keys(SET_STATUS) as [LiveSet, ...LiveSet[]]);
export const ItemSet = z.enum([...LiveSet.options, 'deleted']);
export type ItemSet = z.output<typeof ItemSet>;

export const Language = z
  .string()
  .trim()
  .max(35)
  .regex(/^[a-z]{2,}([-_][a-z0-9]+)*$/i, { error: 'Use a language code such as en, de or zh-CN' });

const FrontMatter = z.record(z.string(), z.unknown());

/** What a version holds, and so what an author can change. */
export const EditableFields = z
  .strictObject({
    title: z.string().trim().min(1).max(LIMITS.titleLength),
    description: z.string().max(LIMITS.descriptionLength).nullable(),
    tags: z.array(z.string().trim().min(1).max(LIMITS.tagLength)).max(LIMITS.tagsPerItem),
    markdown: z.string().describe('At most 5 MB. Front matter fills the fields that the call leaves out'),
    slug: z.string().min(1).max(LIMITS.slugLength).describe('The path in the collection: guide/install'),
    position: z.number().nullable().describe('The place among its siblings; lower comes first'),
    language: Language.nullable().describe("Null takes the collection's"),
    reviewBy: z.iso.date().nullable(),
    frontMatter: FrontMatter,
  })
  .partial();
export type EditableFields = z.output<typeof EditableFields>;

export const Toc = z.array(z.object({ level: z.int(), text: z.string(), id: z.string() }));

export const Person = z.object({ id: Id, email: z.string(), name: z.string().nullable() });
export type Person = z.output<typeof Person>;

const Translation = z.object({ language: z.string(), id: Id, url: z.string() });
export type Translation = z.output<typeof Translation>;

export const ItemSummary = z
  .object({
    id: Id,
    collectionId: Id,
    slug: z.string(),
    url: z.string(),
    sourcePath: z.string().nullable(),
    title: z.string(),
    description: z.string(),
    tags: z.array(z.string()),
    language: z.string(),
    translations: z
      .array(Translation)
      .describe('The published pages in other languages that share its translationKey'),
    position: z.number().nullable(),
    reviewBy: z.string().nullable(),
    frontMatter: FrontMatter,
    status: z.enum(STATUSES),
    version: z.int(),
    ownerId: Id.nullable(),
    createdAt: Time,
    updatedAt: Time,
    publishedAt: Time.nullable(),
    can: z.array(z.string()).describe('The actions open to the caller'),
    draftStatus: z.enum(STATUSES).optional().describe('Present when the caller may see an open draft'),
    publishedVersion: z.int().nullable().optional().describe('On a draft: the version that is live'),
    author: Person.nullable().optional().describe('On a draft: who opened it'),
    reason: z.string().optional().describe('On a draft: why it was returned or rejected'),
    submittedAt: Time.optional(),
    publishAt: Time.optional(),
    deletedAt: Time.optional(),
  })
  .meta({ id: 'ItemSummary' });
export type ItemSummary = z.output<typeof ItemSummary>;

export const Item = ItemSummary.extend({ markdown: z.string(), html: z.string(), toc: Toc }).meta({
  id: 'Item',
});
export type Item = z.output<typeof Item>;

export const VersionSummary = z
  .object({
    itemId: Id,
    version: z.int(),
    title: z.string(),
    note: z.string().nullable(),
    author: Person.nullable(),
    createdAt: Time,
    publishedAt: Time.nullable().describe('When it first went live, if it ever did'),
    deletedAt: Time.nullable(),
    current: z.enum(['published', 'draft']).nullable(),
  })
  .meta({ id: 'VersionSummary' });
export type VersionSummary = z.output<typeof VersionSummary>;

export const Version = VersionSummary.extend(
  Item.pick({
    slug: true,
    description: true,
    tags: true,
    position: true,
    reviewBy: true,
    frontMatter: true,
    markdown: true,
    html: true,
    toc: true,
  }).shape,
)
  .extend({ language: z.string().nullable() })
  .meta({ id: 'Version' });
export type Version = z.output<typeof Version>;

export const ItemQuery = ListQuery.extend({
  collection: Id.optional().describe('An id or a slug'),
  tag: z.string().max(LIMITS.tagLength).optional(),
  set: ItemSet.optional().describe('Defaults to root, or to the set of a status in the filter'),
  includeDeleted: Flag.default(false),
});
export type ItemQuery = z.output<typeof ItemQuery>;

export const NewItem = z.object({
  ...EditableFields.shape,
  collectionId: Id.describe('An id or a slug'),
  markdown: z.string(),
  parent: z
    .string()
    .max(LIMITS.slugLength)
    .optional()
    .describe('A slug. Unless the page is given one of its own, it is made under this'),
  note: Note.optional(),
});
export type NewItem = z.output<typeof NewItem>;

export const ITEM_FILTER_FIELDS =
  'status, tag, collection, title, slug, owner, author, returned, language, created, updated, published, submitted, reviewBy';

export const itemRoutes = {
  list: route({
    method: 'GET',
    path: '/api/items',
    capability: 'Content.Read',
    summary: `List one set of items. Filter by ${ITEM_FILTER_FIELDS}`,
    query: ItemQuery,
    response: z.array(ItemSummary),
    paged: true,
  }),
  query: route({
    method: 'POST',
    path: '/api/items/query',
    capability: 'Content.Read',
    summary: 'List one set of items, with the query in the body',
    safe: true,
    query: PageQuery.partial().extend({ set: ItemSet.optional() }),
    body: ItemQuery.partial({ page: true }),
    response: z.array(ItemSummary),
    paged: true,
  }),
  create: route({
    method: 'POST',
    path: '/api/items',
    capability: 'Content.Create',
    summary: 'Add an item with its first draft',
    body: NewItem,
    response: Item,
    status: 201,
  }),
  get: route({
    method: 'GET',
    path: '/api/items/:id',
    capability: 'Content.Read',
    summary: 'Read the published version',
    response: Item,
  }),
  listVersions: route({
    method: 'GET',
    path: '/api/items/:id/versions',
    capability: 'Content.EditOwn',
    summary: "An item's versions, newest first, for its owner and moderators",
    query: PageQuery.extend({ includeDeleted: Flag.default(false) }),
    response: z.array(VersionSummary),
    paged: true,
  }),
  getVersion: route({
    method: 'GET',
    path: '/api/items/:id/versions/:n',
    capability: 'Content.EditOwn',
    summary: 'Read one version',
    response: Version,
  }),
  preview: route({
    method: 'POST',
    path: '/api/preview',
    capability: 'Content.Create',
    summary: 'Render Markdown without storing it',
    safe: true,
    body: z.object({
      markdown: z.string(),
      collectionId: Id.optional().describe('With slug, lets relative links resolve'),
      slug: z.string().max(LIMITS.slugLength).optional(),
    }),
    response: z.object({
      html: z.string(),
      toc: Toc,
      frontMatter: FrontMatter,
      warnings: z.array(z.object({ line: z.int(), message: z.string() })),
    }),
  }),
  tags: route({
    method: 'GET',
    path: '/api/tags',
    capability: 'Content.Read',
    summary: 'The tags of published items, most used first',
    query: PageQuery.extend({ collection: Id.optional() }),
    response: z.array(z.object({ value: z.string(), count: z.int() })),
    paged: true,
  }),
};
