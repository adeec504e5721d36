import { mdiArrowUp, mdiPound, mdiStop } from '@mdi/js';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { NamedScope } from '../../contracts/chat';
import { LIMITS } from '../../contracts/limits';
import { may } from '../core/hub';
import { place } from '../core/router';
import { attempt } from '../core/use-action';
import { scopesIn, nameScopes, withScope } from '../scopes/scope';
import { ScopeChips } from '../scopes/scope-chips';
import { useScopeChoices } from '../scopes/scope-choices';
import { IconButton } from '../ui/button';
import { Refusal } from '../ui/states';
import { mentionAt, type Mention } from './mention';

interface ComposerProps {
  busy: boolean;
  onAsk: (message: string, scopes: NamedScope[]) => Promise<void>;
  onStop: () => void;
}

/** Chips stay after a question, so that a follow-up is not quietly asked of everything. */
export function Composer({ busy, onAsk, onStop }: ComposerProps): VNode {
  const { query } = place.value;
  const hasScopes = may('Chat.Use');
  const box = useRef<HTMLTextAreaElement>(null);
  const [text, setText] = useState(query.get('q') ?? '');
  const [scopes, setScopes] = useState(
    (hasScopes ? scopesIn(query) : []).map((scope): NamedScope => ({ ...scope, name: '…', missing: false })),
  );
  const [mention, setMention] = useState<Mention | null>(null);
  const [dismissedAt, setDismissedAt] = useState<number>();
  const [failure, setFailure] = useState<unknown>();
  const open = mention && mention.start !== dismissedAt ? mention : null;

  function readBox(): void {
    const { value = '', selectionStart = 0 } = box.current ?? {};
    const found = hasScopes ? mentionAt(value, selectionStart) : null;
    setText(value);
    setMention(found);
    if (!found) setDismissedAt(undefined);
  }

  function replace(start: number, end: number, added: string): void {
    box.current?.setRangeText(added, start, end, 'end');
    box.current?.focus();
    readBox();
  }

  const choices = useScopeChoices(open?.name ?? null, (scope) => {
    setScopes(withScope(scopes, scope));
    if (open) replace(open.start, open.start + open.name.length + 1, '');
  });

  useEffect(() => {
    // On a phone, the keyboard would cover the chat that was opened to be read.
    if (!matchMedia('(pointer: coarse)').matches) box.current?.focus({ preventScroll: true });
    if (scopes.length > 0) attempt(async () => setScopes(await nameScopes(scopes)));
  }, []);

  useLayoutEffect(() => {
    box.current?.style.setProperty('height', 'auto');
    box.current?.style.setProperty('height', `${box.current.scrollHeight}px`);
  }, [text]);

  function send(): void {
    if (busy || text.trim() === '') return;
    setText('');
    setMention(null);
    setFailure(undefined);
    onAsk(text.trim(), scopes).catch((error: unknown) => {
      setText((typedSince) => (typedSince ? `${text}\n${typedSince}` : text));
      if (!(error instanceof DOMException && error.name === 'AbortError')) setFailure(error);
    });
  }

  // Several words that name nothing are a sentence with a # in it.
  const choosing = choices.count > 0 || !/\s/.test(open?.name ?? '');

  function onKeyDown(event: KeyboardEvent): void {
    if ((choosing && choices.onKey(event)) || event.isComposing) return;
    if (event.key === 'Escape') setDismissedAt(mention?.start);
    if (event.key !== 'Enter' || event.shiftKey) return;
    event.preventDefault();
    send();
  }

  return (
    <div class="composer">
      <Refusal error={failure} />
      <div class="composer-box">
        {choosing && choices.popup}
        <ScopeChips label="Scope of the question" scopes={scopes} onChange={setScopes} />
        {hasScopes && (
          <IconButton
            icon={mdiPound}
            label="Choose a scope"
            onClick={() => replace(text.length, text.length, /\S$/.test(text) ? ' #' : '#')}
          />
        )}
        <textarea
          {...choices.field}
          ref={box}
          rows={1}
          dir="auto"
          aria-label="Your question"
          placeholder="Ask a question"
          maxLength={LIMITS.messageLength}
          value={text}
          onInput={readBox}
          onClick={readBox}
          onBlur={() => setMention(null)}
          onKeyDown={onKeyDown}
        />
        <IconButton
          class="send"
          icon={busy ? mdiStop : mdiArrowUp}
          label={busy ? 'Stop' : 'Send'}
          onClick={busy ? onStop : send}
        />
      </div>
    </div>
  );
}
