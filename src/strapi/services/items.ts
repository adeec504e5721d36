import { itemRoutes } from '../../contracts/items';
import { moderationRoutes as steps } from '../../contracts/moderation';
import type { ItemService } from '../../contracts/services';
import { trashRoutes } from '../../contracts/trash';
import { createItem, getPublished, listItems } from '../../plugins/content/server';
import { approve, openDraft, reject, saveDraft, submit } from '../../plugins/moderation/server';
import { deleteItem, restoreItem } from '../../plugins/trash/server';
import { checked, read } from './checked';

/** Repeating a step changes nothing, as over HTTP. */
const strict = false;

export const items: ItemService = {
  async list(actor, query) {
    checked(itemRoutes.list, actor);
    const { rows, total } = await listItems(actor, read(itemRoutes.list.query, query));
    return { rows, total };
  },
  async get(actor, id) {
    checked(itemRoutes.get, actor);
    return getPublished(actor, id);
  },
  create: async (actor, body) => createItem(actor, checked(itemRoutes.create, actor, body)),
  openDraft: async (actor, id, body) => openDraft(actor, id, checked(steps.openDraft, actor, body)),
  saveDraft: async (actor, id, body) => saveDraft(actor, id, checked(steps.saveDraft, actor, body)),
  submit: async (actor, id, body) => submit(actor, id, { ...checked(steps.submit, actor, body), strict }),
  approve: async (actor, id, body) => approve(actor, id, { ...checked(steps.approve, actor, body), strict }),
  reject: async (actor, id, body) => reject(actor, id, { ...checked(steps.reject, actor, body), strict }),
  delete: async (actor, id, body) =>
    deleteItem(actor, id, { ...checked(trashRoutes.delete, actor, body), strict }),
  restore: async (actor, id, body) =>
    restoreItem(actor, id, { ...checked(trashRoutes.restore, actor, body), strict }),
};
