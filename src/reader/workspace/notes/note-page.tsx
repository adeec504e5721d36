import { mdiFileDocumentEditOutline, mdiPencilOutline } from '@mdi/js';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { MemberNote } from '../../../contracts/notes';
import { formatTime } from '../../core/format';
import { hub, may } from '../../core/hub';
import { href, navigate } from '../../core/router';
import { useLoad } from '../../core/use-load';
import { loadCollections } from '../../docs/collections';
import { Prose } from '../../docs/prose';
import { IconButton } from '../../ui/button';
import { Field, type Fields } from '../../ui/form';
import { DeleteButton, FormDialog } from '../../ui/form-dialog';
import { Loaded } from '../../ui/states';
import { View } from '../../ui/view';
import { DialogButton } from '../parts/dialog-button';
import { hasUnsavedText, NoteEditor } from './note-editor';

function DraftDialog({ id, onClose }: { id: string; onClose: () => void }): VNode {
  const collections = useLoad(loadCollections, []);
  async function start(field: Fields): Promise<void> {
    if (!field('collection')) throw new Error('Choose a collection for the draft.');
    const item = await hub.call('POST /api/notes/:id/draft', {
      params: { id },
      body: { collectionId: field('collection') },
    });
    navigate(href(`/write/${item.id}`));
  }
  return (
    <FormDialog title="Turn into a draft" submit="Create draft" onSubmit={start} onClose={onClose}>
      <Loaded from={collections}>
        {(all) => (
          <Field
            label="Collection"
            hint="The draft is reviewed like any other before it is published. You keep the note."
          >
            <select name="collection">
              {all.map((one) => (
                <option key={one.id} value={one.id}>
                  {one.name}
                </option>
              ))}
            </select>
          </Field>
        )}
      </Loaded>
    </FormDialog>
  );
}

function Origin({ note: { updatedAt, chatId, itemId } }: { note: MemberNote }): VNode {
  return (
    <>
      {formatTime(updatedAt)}
      {chatId && (
        <>
          {' '}
          · <a href={href(`/chat/${chatId}`)}>From a chat</a>
        </>
      )}
      {itemId && (
        <>
          {' '}
          · <a href={href(`/write/${itemId}`)}>Turned into a draft</a>
        </>
      )}
    </>
  );
}

export function NotePage({ id }: { id: string }): VNode {
  const load = useLoad(() => hub.call('GET /api/notes/:id', { params: { id } }), []);
  const [editing, setEditing] = useState(hasUnsavedText(id));
  async function remove(): Promise<void> {
    await hub.call('DELETE /api/notes/:id', { params: { id } });
    navigate(href('/notes'), { replace: true });
  }
  function show(note: MemberNote): void {
    load.set(note);
    setEditing(false);
  }
  const actions = (note: MemberNote): VNode => (
    <>
      {may('Content.Create') && (
        <DialogButton label="Turn into a draft" look="tonal" icon={mdiFileDocumentEditOutline}>
          {(close) => <DraftDialog id={id} onClose={close} />}
        </DialogButton>
      )}
      <IconButton icon={mdiPencilOutline} label="Edit note" onClick={() => setEditing(true)} />
      <DeleteButton name={note.title} onDelete={remove}>
        A note cannot be restored.
      </DeleteButton>
    </>
  );
  return (
    <Loaded from={load}>
      {(note) =>
        editing ? (
          <NoteEditor note={note} onSaved={show} onCancel={() => show(note)} />
        ) : (
          <View
            title={note.title}
            lead={<Origin note={note} />}
            back={{ href: href('/notes'), label: 'Notes' }}
            actions={actions(note)}
          >
            <Prose html={note.html} />
          </View>
        )
      }
    </Loaded>
  );
}
