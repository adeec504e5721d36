import { arrangingRoutes as routes } from '../../../../contracts/arranging';
import { handle } from '../../../../platform/http/endpoint';
import { findCollection } from '../collections/collection';
import { moveItem, moveSection } from './move';
import { collectionOutline } from './outline';
import { compareReaders } from './readers';
import { addSection, removeSection, renameSection } from './sections';

export const arrangingEndpoints = [
  handle(routes.outline, ({ actor, params, query }) =>
    collectionOutline(actor, params.idOrSlug, query.language),
  ),
  handle(routes.move, ({ actor, params, query, body }) => moveItem(actor, params.id, { ...body, ...query })),
  handle(routes.compareReaders, async ({ actor, params, query }) =>
    compareReaders(
      actor,
      await findCollection(actor, params.idOrSlug),
      await findCollection(actor, query.collection),
    ),
  ),
  handle(routes.addSection, ({ actor, params, body }) => addSection(actor, params.idOrSlug, body)),
  handle(routes.renameSection, ({ actor, params, body }) =>
    renameSection(actor, params.idOrSlug, body.section, body.title),
  ),
  handle(routes.moveSection, ({ actor, params, query, body }) =>
    moveSection(actor, params.idOrSlug, body.section, { ...body, ...query }),
  ),
  handle(routes.removeSection, ({ actor, params, query }) =>
    removeSection(actor, params.idOrSlug, query.section),
  ),
];
