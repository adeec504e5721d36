/** What other code in the same Strapi app can call, and listen to. Each call does what the route beside it does. */
import type { Answer, Endpoint, InputOf } from './client';
import type { Actor } from './roles';

type Body<E extends Endpoint> = NonNullable<InputOf<E>['body']>;
type OnItem<E extends Endpoint> = (actor: Actor, id: string, body?: Body<E>) => Promise<Answer<E>>;

/** An actor holds the rights of one moment: ask for it when the work begins, and do not keep it. */
export interface ActorService {
  /** Whoever sent this request, by the hub's credentials. Without any, anonymous. */
  ofRequest(ctx: { method: string; get(header: string): string }): Promise<Actor>;
  /** The member with this e-mail address, for work that no request set off. */
  member(email: string): Promise<Actor>;
  anonymous(tenantSlug?: string): Promise<Actor>;
}

export interface ItemService {
  list(
    actor: Actor,
    query?: InputOf<'GET /api/items'>['query'],
  ): Promise<{ rows: Answer<'GET /api/items'>; total: number }>;
  /** The published version. */
  get(actor: Actor, id: string): Promise<Answer<'GET /api/items/:id'>>;
  create(actor: Actor, body: Body<'POST /api/items'>): Promise<Answer<'POST /api/items'>>;
  openDraft: OnItem<'POST /api/items/:id/draft'>;
  saveDraft: OnItem<'PATCH /api/items/:id/draft'>;
  submit: OnItem<'POST /api/items/:id/draft/submit'>;
  approve: OnItem<'POST /api/items/:id/moderate/approve'>;
  reject: OnItem<'POST /api/items/:id/moderate/reject'>;
  /** Moves it to the trash. */
  delete: OnItem<'DELETE /api/items/:id/soft'>;
  restore: OnItem<'POST /api/items/:id/restore'>;
}

export interface SearchService {
  find(actor: Actor, request: Body<'POST /api/search'>): Promise<Answer<'POST /api/search'>>;
}

export interface ChatService {
  ask(
    actor: Actor,
    question: Omit<Body<'POST /api/chat'>, 'stream'>,
    signal?: AbortSignal,
  ): Promise<Answer<'POST /api/chat'>>;
}

export interface Services {
  actors: ActorService;
  items: ItemService;
  search: SearchService;
  chat: ChatService;
}

export type ItemHappening =
  | 'created'
  | 'saved'
  | 'submitted'
  | 'withdrawn'
  | 'returned'
  | 'rejected'
  | 'reopened'
  | 'approved'
  | 'discarded'
  | 'published'
  | 'archived'
  | 'unarchived'
  | 'deleted'
  | 'restored'
  | 'moved'
  | 'erased';

export type ItemEventName = `techdocs.item.${ItemHappening}`;

/** It holds no word of the page: a listener reads that as an actor. */
export interface ItemEvent {
  id: string;
  tenant: string;
  collectionId: string;
  version: number;
  /** The member who did it; null for the hub itself and for a command. */
  by: string | null;
}
