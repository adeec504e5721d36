import type { Move, OutlineNode } from '../../../../contracts/arranging';
import { api } from '../../../../panel/api/client';

export function sendMove(collectionId: string, { id, slug }: OutlineNode, body: Move): Promise<unknown> {
  if (id !== null) return api.call('POST /api/items/:id/move', { params: { id }, body });
  return api.call('POST /api/collections/:idOrSlug/sections/move', {
    params: { idOrSlug: collectionId },
    body: { ...body, section: slug },
  });
}
