import { noteRoutes } from '../../../../contracts/notes';
import { handle } from '../../../../platform/http/endpoint';
import { createNote, deleteNote, getNote, listNotes, noteToDraft, updateNote } from './notes';

export const noteEndpoints = [
  handle(noteRoutes.list, ({ actor, query }) => listNotes(actor, query)),
  handle(noteRoutes.create, ({ actor, body }) => createNote(actor, body)),
  handle(noteRoutes.get, ({ actor, params }) => getNote(actor, params.id)),
  handle(noteRoutes.update, ({ actor, params, body }) => updateNote(actor, params.id, body)),
  handle(noteRoutes.delete, ({ actor, params }) => deleteNote(actor, params.id)),
  handle(noteRoutes.toDraft, ({ actor, params, body }) => noteToDraft(actor, params.id, body.collectionId)),
];
