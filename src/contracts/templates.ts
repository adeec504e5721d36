import { z } from 'zod';
import { Id, Name, Time } from './common';
import { LIMITS } from './limits';
import { route } from './route';

const TemplateFields = z.strictObject({
  name: Name,
  description: z.string().max(LIMITS.descriptionLength).describe('When to use it'),
  markdown: z.string().max(LIMITS.templateLength).describe('The editor fills in {{date}} and {{author}}'),
  tags: z.array(z.string().trim().min(1).max(LIMITS.tagLength)).max(LIMITS.tagsPerItem),
});
export type TemplateFields = z.output<typeof TemplateFields>;

const NewTemplate = TemplateFields.partial({ description: true, tags: true });
export type NewTemplate = z.output<typeof NewTemplate>;

export const Template = z
  .object({ id: Id, collectionId: Id, ...TemplateFields.shape, updatedAt: Time })
  .meta({ id: 'Template' });
export type Template = z.output<typeof Template>;

/** Any other `{{…}}` stays, since pages about templating are full of them. */
export function fillTemplate(markdown: string, values: { date: string; author: string }): string {
  return markdown.replace(/\{\{(date|author)\}\}/g, (_, name: keyof typeof values) => values[name]);
}

export const templateRoutes = {
  list: route({
    method: 'GET',
    path: '/api/collections/:idOrSlug/templates',
    capability: 'Content.Create',
    summary: 'What a new page in the collection can start from, by name',
    response: z.array(Template),
  }),
  create: route({
    method: 'POST',
    path: '/api/collections/:idOrSlug/templates',
    capability: 'Collections.Manage',
    summary: 'Add a template',
    body: NewTemplate,
    response: Template,
    status: 201,
  }),
  update: route({
    method: 'PATCH',
    path: '/api/templates/:id',
    capability: 'Collections.Manage',
    summary: 'Change a template. Pages that started from it stay as they are',
    body: TemplateFields.partial(),
    response: Template,
  }),
  delete: route({
    method: 'DELETE',
    path: '/api/templates/:id',
    capability: 'Collections.Manage',
    summary: 'Delete a template',
  }),
};
