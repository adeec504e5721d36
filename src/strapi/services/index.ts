import type { Context } from 'koa';
import { DEFAULT_TENANT } from '../../contracts/addresses';
import { chatRoutes } from '../../contracts/chat';
import { itemRoutes } from '../../contracts/items';
import { searchRoutes } from '../../contracts/search';
import type { Services } from '../../contracts/services';
import { anonymousActor, guard, memberActorByEmail, visiting } from '../../plugins/access/server';
import { acceptQuestion } from '../../plugins/chat/server';
import { search } from '../../plugins/search/server';
import { checked } from './checked';
import { items } from './items';

export const services: Services = {
  actors: {
    // As for a route that anyone may call. A read-only key is still refused unless the request is a GET.
    ofRequest: (ctx) => guard(ctx as Context, itemRoutes.get),
    member: (email) => memberActorByEmail(email, 'system'),
    anonymous: (slug = DEFAULT_TENANT) => visiting(anonymousActor(), { slug }),
  },
  items,
  search: { find: async (actor, request) => search(actor, checked(searchRoutes.query, actor, request)) },
  chat: {
    async ask(actor, question, signal = new AbortController().signal) {
      return (await acceptQuestion(actor, checked(chatRoutes.ask, actor, question))).answer({ signal });
    },
  },
};
