import { mdiTune } from '@mdi/js';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Chat, ChatFields } from '../../contracts/chat';
import { LIMITS } from '../../contracts/limits';
import { hub } from '../core/hub';
import { href, navigate } from '../core/router';
import { bareScopes } from '../scopes/scope';
import { ScopeChips } from '../scopes/scope-chips';
import { ScopePicker } from '../scopes/scope-picker';
import { IconButton } from '../ui/button';
import { Field } from '../ui/form';
import { DeleteButton, FormDialog } from '../ui/form-dialog';
import { useTitle } from '../ui/view';

interface ChatProps {
  chat: Chat | null;
  onChange: (fields: ChatFields) => Promise<void>;
}

function ChatSettings({ chat, onChange, onClose }: ChatProps & { onClose: () => void }): VNode {
  const [scopes, setScopes] = useState(chat?.defaultScope ?? []);
  return (
    <FormDialog
      title="Chat settings"
      submit="Save"
      onClose={onClose}
      onSubmit={(field) =>
        onChange({
          title: field('title').trim() || undefined,
          defaultScope: bareScopes(scopes),
        })
      }
    >
      <ScopePicker
        label="Default scope"
        hint="Where to look when a question names no scope. Empty is everything that you can read."
        scopes={scopes}
        onChange={setScopes}
      />
      <Field label="Title">
        <input
          name="title"
          defaultValue={chat?.title}
          maxLength={LIMITS.nameLength}
          placeholder="The first question"
        />
      </Field>
    </FormDialog>
  );
}

export function ChatHeader({
  chat,
  opener,
  onChange,
  onDeleted,
}: ChatProps & { opener: VNode; onDeleted: () => void }): VNode {
  const [editing, setEditing] = useState(false);
  const title = chat?.title ?? 'New chat';
  useTitle(title);

  async function remove({ id }: Chat): Promise<void> {
    await hub.call('DELETE /api/chats/:id', { params: { id } });
    onDeleted();
    navigate(href('/chat'), { replace: true });
  }

  return (
    <div class="chat-head">
      {opener}
      <h1 dir="auto">{title}</h1>
      <IconButton icon={mdiTune} label="Default scope and title" onClick={() => setEditing(true)} />
      {chat && (
        <DeleteButton name={title} onDelete={() => remove(chat)}>
          Its questions and answers are deleted for good. Notes saved from it stay.
        </DeleteButton>
      )}
      <ScopeChips label="Default scope" scopes={chat?.defaultScope ?? []} />
      {editing && <ChatSettings chat={chat} onChange={onChange} onClose={() => setEditing(false)} />}
    </div>
  );
}
