import { templateRoutes as routes } from '../../../../contracts/templates';
import { handle } from '../../../../platform/http/endpoint';
import { createTemplate, deleteTemplate, listTemplates, updateTemplate } from './templates';

export const templateEndpoints = [
  handle(routes.list, ({ actor, params }) => listTemplates(actor, params.idOrSlug)),
  handle(routes.create, ({ actor, params, body }) => createTemplate(actor, params.idOrSlug, body)),
  handle(routes.update, ({ actor, params, body }) => updateTemplate(actor, params.id, body)),
  handle(routes.delete, ({ actor, params }) => deleteTemplate(actor, params.id)),
];
