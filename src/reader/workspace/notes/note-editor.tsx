import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { LIMITS } from '../../../contracts/limits';
import type { MemberNote } from '../../../contracts/notes';
import { hub, session } from '../../core/hub';
import { Field, Form } from '../../ui/form';
import { View } from '../../ui/view';

type Text = Pick<MemberNote, 'title' | 'markdown'>;

/** What was typed and not yet saved, by member and note. It outlives a visit to another view. */
const unsaved = new Map<string, Text>();

addEventListener('beforeunload', (event) => {
  if (unsaved.size > 0) event.preventDefault();
});

function keyOf(noteId = 'new'): string {
  return `${session.value?.id} ${noteId}`;
}

export function hasUnsavedText(noteId: string): boolean {
  return unsaved.has(keyOf(noteId));
}

interface NoteEditorProps {
  note?: MemberNote;
  onSaved: (note: MemberNote) => void;
  onCancel: () => void;
}

export function NoteEditor({ note, onSaved, onCancel }: NoteEditorProps): VNode {
  const key = keyOf(note?.id);
  const [text, setText] = useState(
    unsaved.get(key) ?? { title: note?.title ?? '', markdown: note?.markdown ?? '' },
  );
  function change(part: Partial<Text>): void {
    unsaved.set(key, { ...text, ...part });
    setText({ ...text, ...part });
  }
  async function save(): Promise<void> {
    const saved = await (note
      ? hub.call('PATCH /api/notes/:id', { params: { id: note.id }, body: text })
      : hub.call('POST /api/notes', { body: text }));
    unsaved.delete(key);
    onSaved(saved);
  }
  function cancel(): void {
    unsaved.delete(key);
    onCancel();
  }
  return (
    <View title={note ? 'Edit note' : 'New note'}>
      <Form submit="Save" onSubmit={save} onCancel={cancel}>
        <Field label="Title">
          <input
            required
            dir="auto"
            maxLength={LIMITS.titleLength}
            value={text.title}
            onInput={(event) => change({ title: event.currentTarget.value })}
          />
        </Field>
        <Field label="Text" hint="Markdown works here.">
          <textarea
            dir="auto"
            rows={14}
            value={text.markdown}
            onInput={(event) => change({ markdown: event.currentTarget.value })}
          />
        </Field>
      </Form>
    </View>
  );
}
