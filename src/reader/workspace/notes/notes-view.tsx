import { mdiForumOutline, mdiNoteTextOutline, mdiPlus } from '@mdi/js';
import type { VNode } from 'preact';
import { formatTime } from '../../core/format';
import { hub } from '../../core/hub';
import { href, navigate } from '../../core/router';
import type { ViewProps } from '../../shell/view';
import { LinkButton } from '../../ui/button';
import { Paged, usePaged } from '../../ui/pager';
import { Row } from '../../ui/row';
import { Empty } from '../../ui/states';
import { View } from '../../ui/view';
import { NoteEditor } from './note-editor';
import { NotePage } from './note-page';

function NoteList(): VNode {
  const list = usePaged((query) => hub.list('GET /api/notes', { query }));
  const add = (
    <LinkButton look="filled" icon={mdiPlus} href={href('/notes/new')}>
      New note
    </LinkButton>
  );
  return (
    <View title="Notes" lead="Only you can see them." actions={add}>
      <Paged
        from={list}
        empty={
          <Empty
            icon={mdiNoteTextOutline}
            title="No notes yet"
            text="Write one, or save an answer from a chat."
          />
        }
      >
        {(notes) => (
          <ul class="rows">
            {notes.map(({ id, title, chatId, updatedAt }) => (
              <Row
                key={id}
                icon={chatId ? mdiForumOutline : mdiNoteTextOutline}
                title={title}
                href={href(`/notes/${id}`)}
                detail={formatTime(updatedAt)}
              />
            ))}
          </ul>
        )}
      </Paged>
    </View>
  );
}

export function NotesView({ rest: [id] }: ViewProps): VNode {
  if (!id) return <NoteList />;
  if (id !== 'new') return <NotePage key={id} id={id} />;
  return (
    <NoteEditor
      onSaved={(note) => navigate(href(`/notes/${note.id}`), { replace: true })}
      onCancel={() => navigate(href('/notes'))}
    />
  );
}
