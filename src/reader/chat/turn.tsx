import { mdiContentCopy, mdiNotePlusOutline } from '@mdi/js';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { sourceUrl } from '../../contracts/addresses';
import type { Turn } from '../../contracts/chat';
import { copy } from '../core/clipboard';
import { counted } from '../core/format';
import { hub, may } from '../core/hub';
import { href } from '../core/router';
import { toast } from '../core/toast';
import { attempt } from '../core/use-action';
import { Prose } from '../docs/prose';
import { ScopeChips } from '../scopes/scope-chips';
import { IconButton } from '../ui/button';
import { Loading, Notice } from '../ui/states';
import { Citations, EarlyQuotes, withPassageLinks } from './citations';
import type { Pending } from './use-conversation';

function Asked({ message, scopes }: Pick<Turn, 'message' | 'scopes'>): VNode {
  return (
    <div class="asked">
      <p dir="auto">{message}</p>
      <ScopeChips label="Asked of" scopes={scopes} />
    </div>
  );
}

export function PendingTurn({ message, scopes, quotes, text }: Pending): VNode {
  return (
    <div class="turn">
      <Asked message={message} scopes={scopes} />
      {text ? (
        <p class="arriving" dir="auto">
          {text}
        </p>
      ) : (
        <Loading />
      )}
      <EarlyQuotes citations={quotes} />
    </div>
  );
}

async function saveAsNote({ chatId, id: turnId }: Turn): Promise<void> {
  const note = await hub.call('POST /api/notes', { body: { chatId, turnId } });
  toast('Saved as a note', { label: 'Open', href: href(`/notes/${note.id}`) });
}

function withSources({ answer, citations }: Turn): string {
  return [
    answer,
    '',
    ...citations.map((cited) => `[${cited.n}]: ${location.origin}${sourceUrl(cited)}`),
  ].join('\n');
}

export function TurnView({ turn }: { turn: Turn }): VNode {
  const { citations, provider, degraded, hidden, found } = turn;
  const html = useMemo(() => withPassageLinks(turn.html, citations), [turn.html]);
  return (
    <div class="turn">
      <Asked message={turn.message} scopes={turn.scopes} />
      <Prose html={html} />
      {hidden > 0 && (
        <Notice>
          You can no longer read {counted(hidden, 'source')} of this answer. What came from there is left out.
        </Notice>
      )}
      {degraded && <Notice>{degraded}</Notice>}
      <Citations citations={citations} />
      {found && (
        <div class="turn-foot">
          <IconButton
            icon={mdiContentCopy}
            label="Copy the answer"
            onClick={() => copy(withSources(turn), 'Answer')}
          />
          {may('Notes.Use') && (
            <IconButton
              icon={mdiNotePlusOutline}
              label="Save as a note"
              onClick={() => attempt(() => saveAsNote(turn))}
            />
          )}
          <small>
            {provider === 'builtin'
              ? 'The best passages, quoted word for word'
              : 'Put together by a language model, and checked against its sources'}
          </small>
        </div>
      )}
    </div>
  );
}
