import { z } from 'zod';
import { Id, Name, PageQuery, Time, type ProblemDetails } from './common';
import { LIMITS } from './limits';
import { Provenance } from './models';
import { route } from './route';
import { AttachmentPlace, LanguageChoice, Scope, Scopes } from './search';

/** A scope as the caller sees it now. */
export const NamedScope = Scope.extend({
  name: z.string().nullable(),
  missing: z.boolean().describe('It was deleted, or the caller may no longer see it. It matches nothing'),
}).meta({ id: 'NamedScope' });
export type NamedScope = z.output<typeof NamedScope>;

export const Citation = z
  .object({
    n: z.int().describe('The answer refers to it as [n]'),
    itemId: Id,
    version: z.int(),
    title: z.string(),
    heading: z.string().nullable(),
    url: z.string().describe('The section in the reader'),
    sourcePath: z.string().nullable(),
    quote: z.string().describe("Word for word from that version's text, or from the attachment"),
    attachment: AttachmentPlace.optional().describe('Set when the quote is from an attachment'),
  })
  .meta({ id: 'Citation' });
export type Citation = z.output<typeof Citation>;

export const CitedAnswer = Provenance.extend({
  answer: z.string().describe('Markdown'),
  html: z.string().describe('Safe to insert: it loads nothing, and its only links are a.citation'),
  found: z.boolean(),
  citations: z.array(Citation),
});
export type CitedAnswer = z.output<typeof CitedAnswer>;

export const Turn = CitedAnswer.extend({
  id: Id,
  chatId: Id,
  message: z.string(),
  scopes: z.array(NamedScope).describe('What was searched; empty for everything'),
  hidden: z.int().describe('Sources that the caller can no longer read. What came from them is left out'),
  createdAt: Time,
}).meta({ id: 'Turn' });
export type Turn = z.output<typeof Turn>;

export const ChatSummary = z
  .object({ id: Id, title: z.string(), defaultScope: z.array(NamedScope), createdAt: Time, updatedAt: Time })
  .meta({ id: 'ChatSummary' });
export type ChatSummary = z.output<typeof ChatSummary>;

export const Chat = ChatSummary.extend({ turns: z.array(Turn) }).meta({ id: 'Chat' });
export type Chat = z.output<typeof Chat>;

export const Question = z.object({
  message: z.string().trim().min(1).max(LIMITS.messageLength),
  chatId: Id.nullish().describe('Leave it out to begin a chat'),
  scopes: Scopes.nullish().describe("A union. None takes the chat's default scope; a missing one is a 404"),
  ...LanguageChoice.shape,
  stream: z.boolean().default(false),
});
export type Question = z.output<typeof Question>;

export const ChatFields = z.strictObject({
  title: Name.optional(),
  defaultScope: z.union([Scopes, Scope]).nullable().optional().describe('Empty or null for everything'),
});
export type ChatFields = z.output<typeof ChatFields>;

/** The data of each server-sent event. `done` replaces what `sources` and `token` brought. */
export interface ChatEvents {
  sources: { chatId: string; citations: Citation[]; scopes: NamedScope[] };
  token: { text: string };
  done: Turn;
  error: Pick<ProblemDetails, 'status' | 'code' | 'detail' | 'traceId'>;
}

export const chatRoutes = {
  ask: route({
    method: 'POST',
    path: '/api/chat',
    capability: 'Chat.Use',
    openedBy: 'publicChat',
    summary: 'Ask a question. With stream: the events sources, token, then done or error',
    safe: true,
    body: Question,
    response: Turn,
    produces: ['text/event-stream'],
  }),
  list: route({
    method: 'GET',
    path: '/api/chats',
    capability: 'Chat.Use',
    summary: "The caller's chats, the latest first",
    query: PageQuery,
    response: z.array(ChatSummary),
    paged: true,
  }),
  create: route({
    method: 'POST',
    path: '/api/chats',
    capability: 'Chat.Use',
    summary: 'Begin an empty chat, to give it a default scope first',
    body: ChatFields,
    response: Chat,
    status: 201,
  }),
  get: route({
    method: 'GET',
    path: '/api/chats/:id',
    capability: 'Chat.Use',
    summary: 'Read a chat with its turns',
    response: Chat,
  }),
  update: route({
    method: 'PATCH',
    path: '/api/chats/:id',
    capability: 'Chat.Use',
    summary: "Change a chat's title or default scope",
    body: ChatFields,
    response: Chat,
  }),
  remove: route({
    method: 'DELETE',
    path: '/api/chats/:id',
    capability: 'Chat.Use',
    summary: 'Delete a chat',
  }),
};
