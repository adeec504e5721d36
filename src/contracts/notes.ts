import { z } from 'zod';
import { Id, ListQuery, Time } from './common';
import { Item } from './items';
import { LIMITS } from './limits';
import { route } from './route';

export const NoteSummary = z
  .object({
    id: Id,
    title: z.string(),
    chatId: Id.nullable().describe('The chat whose answer it was'),
    itemId: Id.nullable().describe('The item that it was last turned into'),
    createdAt: Time,
    updatedAt: Time,
  })
  .meta({ id: 'NoteSummary' });
export type NoteSummary = z.output<typeof NoteSummary>;

export const MemberNote = NoteSummary.extend({ markdown: z.string(), html: z.string() }).meta({ id: 'Note' });
export type MemberNote = z.output<typeof MemberNote>;

const NoteFields = z
  .strictObject({
    title: z.string().trim().min(1).max(LIMITS.titleLength),
    markdown: z.string().max(LIMITS.memberNoteLength),
  })
  .partial();
export type NoteChange = z.output<typeof NoteFields>;

export const NewNote = NoteFields.extend({
  chatId: Id.optional().describe(
    "In place of markdown: save an answer of the caller's chat, with its sources",
  ),
  turnId: Id.optional().describe('Which answer; the last one when left out'),
});
export type NewNote = z.output<typeof NewNote>;

export const noteRoutes = {
  list: route({
    method: 'GET',
    path: '/api/notes',
    capability: 'Notes.Use',
    summary: "The caller's own notes, last changed first. Filter by title, text, created, updated",
    query: ListQuery,
    response: z.array(NoteSummary),
    paged: true,
  }),
  create: route({
    method: 'POST',
    path: '/api/notes',
    capability: 'Notes.Use',
    summary: 'Write a note, or save a chat answer as one',
    body: NewNote,
    response: MemberNote,
    status: 201,
  }),
  get: route({
    method: 'GET',
    path: '/api/notes/:id',
    capability: 'Notes.Use',
    summary: 'Read a note',
    response: MemberNote,
  }),
  update: route({
    method: 'PATCH',
    path: '/api/notes/:id',
    capability: 'Notes.Use',
    summary: 'Change a note',
    body: NoteFields,
    response: MemberNote,
  }),
  delete: route({
    method: 'DELETE',
    path: '/api/notes/:id',
    capability: 'Notes.Use',
    summary: 'Delete a note',
  }),
  toDraft: route({
    method: 'POST',
    path: '/api/notes/:id/draft',
    capability: 'Content.Create',
    summary: 'Start a new item from a note; it goes through review like any other draft',
    body: z.object({ collectionId: Id.describe('An id or a slug') }),
    response: Item,
    status: 201,
  }),
};
