import { z } from 'zod';
import { Id, Name, PageQuery, Time } from './common';
import { route } from './route';

export const ProviderName = z.enum(['builtin', 'ollama', 'openai']);
export type ProviderName = z.output<typeof ProviderName>;

/** Who made a result. Every assist and every answer carries this. */
export const Provenance = z.object({
  provider: ProviderName,
  degraded: z.string().nullable().describe('Why a lesser result was given than the hub is set up for'),
});
export type Provenance = z.output<typeof Provenance>;

/** From the farthest to the nearest. `environment` is the model that the operator's settings name. */
export const MODEL_LEVELS = ['environment', 'system', 'tenant', 'member'] as const;
export type ModelLevel = (typeof MODEL_LEVELS)[number];

export const ContextTokens = z.int().min(1024).max(2_000_000);

const ModelFields = z.strictObject({
  name: Name,
  provider: z.enum(['ollama', 'openai']),
  host: z
    .url({ protocol: /^https?$/ })
    .max(500)
    .describe("Ollama's address, or an OpenAI-compatible base address such as https://host/v1"),
  model: Name.describe("The model's name on its server"),
  contextTokens: ContextTokens.nullable().describe("Null takes the operator's setting"),
  apiKey: z
    .string()
    .trim()
    .max(4000)
    .regex(/^[!-~]+$/, { error: 'A key has only visible ASCII characters' })
    .nullable()
    .describe('Stored encrypted, and never sent back. Null removes it'),
});

export const NewModel = ModelFields.partial({ name: true, contextTokens: true, apiKey: true });
export type NewModel = z.output<typeof NewModel>;

export const ModelChange = ModelFields.partial();
export type ModelChange = z.output<typeof ModelChange>;

export const Model = z
  .object({
    id: Id,
    name: z.string(),
    provider: z.enum(['ollama', 'openai']),
    host: z.string().nullable().describe('Null on an inherited model'),
    model: z.string(),
    contextTokens: z.int().nullable(),
    hasApiKey: z.boolean(),
    level: z.enum(MODEL_LEVELS),
    inherited: z.boolean().describe('It comes from a level above, and cannot be changed here'),
    chosen: z.boolean().describe('It was picked as the default at this level'),
    inUse: z.boolean().describe('Answers and assists at this level use it. If none is, they are built in'),
    createdAt: Time.nullable(),
  })
  .meta({ id: 'Model' });
export type Model = z.output<typeof Model>;

export const BUILTIN_MODEL = 'builtin';

export const DefaultModel = z
  .object({
    id: Id.nullable().describe("What was picked at this level: a model's id, or builtin"),
    inUse: Id.describe("That; or else this level's first model; or else the one in use a level up"),
  })
  .meta({ id: 'DefaultModel' });
export type DefaultModel = z.output<typeof DefaultModel>;

export const ModelCheck = z.object({ ok: z.boolean(), message: z.string() }).meta({ id: 'ModelCheck' });
export type ModelCheck = z.output<typeof ModelCheck>;

const LIST = { method: 'GET', query: PageQuery, response: z.array(Model), paged: true } as const;
const CREATE = { method: 'POST', body: NewModel, response: Model, status: 201 } as const;
const GET = { method: 'GET', response: Model, summary: 'Read a model' } as const;
const UPDATE = {
  method: 'PATCH',
  body: ModelChange,
  response: Model,
  summary: 'Change a model. A new host drops the stored key, unless one is sent with it',
} as const;
const DELETE = { method: 'DELETE', summary: 'Remove a model' } as const;
const CHECK = {
  method: 'POST',
  response: ModelCheck,
  summary: "Ask a model's server whether it has the model, and the model for a short reply",
} as const;

const GET_DEFAULT = { method: 'GET', response: DefaultModel, summary: 'Which model answers here' } as const;
const SET_DEFAULT = {
  method: 'PUT',
  body: DefaultModel.pick({ id: true }),
  response: DefaultModel,
  summary: 'Pick the model that answers here; null takes the choice back',
} as const;

const SYSTEM = { capability: 'System.Admin' } as const;
const TENANT = { capability: 'Tenant.Admin' } as const;
const MEMBER = { capability: 'Member.Self' } as const;

export const modelRoutes = {
  listSystem: route({ ...LIST, ...SYSTEM, path: '/api/super-admin/models', summary: "The hub's models" }),
  createSystem: route({
    ...CREATE,
    ...SYSTEM,
    path: '/api/super-admin/models',
    summary: 'Add a model for every tenant',
  }),
  getSystem: route({ ...GET, ...SYSTEM, path: '/api/super-admin/models/:id' }),
  updateSystem: route({ ...UPDATE, ...SYSTEM, path: '/api/super-admin/models/:id' }),
  deleteSystem: route({ ...DELETE, ...SYSTEM, path: '/api/super-admin/models/:id' }),
  checkSystem: route({ ...CHECK, ...SYSTEM, path: '/api/super-admin/models/:id/check' }),
  getSystemDefault: route({ ...GET_DEFAULT, ...SYSTEM, path: '/api/super-admin/models/default' }),
  setSystemDefault: route({ ...SET_DEFAULT, ...SYSTEM, path: '/api/super-admin/models/default' }),

  listTenant: route({
    ...LIST,
    ...TENANT,
    path: '/api/admin/models',
    summary: "The tenant's models, and those it inherits",
  }),
  createTenant: route({
    ...CREATE,
    ...TENANT,
    path: '/api/admin/models',
    summary: 'Add a model for the tenant, on a host that the operator allows',
  }),
  getTenant: route({ ...GET, ...TENANT, path: '/api/admin/models/:id' }),
  updateTenant: route({ ...UPDATE, ...TENANT, path: '/api/admin/models/:id' }),
  deleteTenant: route({ ...DELETE, ...TENANT, path: '/api/admin/models/:id' }),
  checkTenant: route({ ...CHECK, ...TENANT, path: '/api/admin/models/:id/check' }),
  getTenantDefault: route({ ...GET_DEFAULT, ...TENANT, path: '/api/admin/models/default' }),
  setTenantDefault: route({ ...SET_DEFAULT, ...TENANT, path: '/api/admin/models/default' }),

  listOwn: route({
    ...LIST,
    ...MEMBER,
    path: '/api/user/models',
    summary: "The caller's models, and those they inherit",
  }),
  createOwn: route({
    ...CREATE,
    ...MEMBER,
    path: '/api/user/models',
    summary: 'Add a personal model, on a host that the operator allows',
  }),
  getOwn: route({ ...GET, ...MEMBER, path: '/api/user/models/:id' }),
  updateOwn: route({ ...UPDATE, ...MEMBER, path: '/api/user/models/:id' }),
  deleteOwn: route({ ...DELETE, ...MEMBER, path: '/api/user/models/:id' }),
  checkOwn: route({ ...CHECK, ...MEMBER, path: '/api/user/models/:id/check' }),
  getOwnDefault: route({ ...GET_DEFAULT, ...MEMBER, path: '/api/user/models/default' }),
  setOwnDefault: route({ ...SET_DEFAULT, ...MEMBER, path: '/api/user/models/default' }),
};
