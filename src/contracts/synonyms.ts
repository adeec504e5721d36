import { z } from 'zod';
import { LIMITS } from './limits';
import { route } from './route';

const Synonym = z
  .string()
  .trim()
  .max(LIMITS.synonymLength)
  .regex(/[\p{L}\p{N}]/u, { error: 'A synonym needs a letter or a digit' })
  .refine((text) => !/[\p{Cc}\p{Surrogate}]/u.test(text), { error: 'A synonym is one line of text' });

const Group = z
  .array(Synonym)
  .max(LIMITS.synonymsPerGroup)
  .refine((group) => new Set(group.map((text) => text.toLowerCase())).size > 1, {
    error: 'A group needs two different words or phrases',
  });

export const Synonyms = z
  .object({
    groups: z
      .array(Group)
      .max(LIMITS.synonymGroups)
      .describe('Each word or phrase finds the others of its group'),
  })
  .meta({ id: 'Synonyms' });
export type Synonyms = z.output<typeof Synonyms>;

export const synonymRoutes = {
  get: route({
    method: 'GET',
    path: '/api/admin/synonyms',
    capability: 'Tenant.Admin',
    summary: "The tenant's synonyms",
    response: Synonyms,
  }),
  replace: route({
    method: 'PUT',
    path: '/api/admin/synonyms',
    capability: 'Tenant.Admin',
    summary: "Replace the tenant's synonyms. The next search uses them",
    body: Synonyms,
    response: Synonyms,
  }),
};
