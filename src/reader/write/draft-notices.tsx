import type { VNode } from 'preact';
import type { Item } from '../../contracts/items';
import { Button } from '../ui/button';
import { Field } from '../ui/form';
import { Notice } from '../ui/states';
import { isDraft } from './text';
import type { Draft } from './use-draft';

export function Standing({ item }: { item: Item }): VNode | null {
  const { status, reason, can } = item;
  if (status === 'rejected') return <Notice alert>A moderator rejected this: {reason}</Notice>;
  if (status === 'draft' && reason) return <Notice>A moderator returned this: {reason}</Notice>;
  if (status === 'submitted')
    return (
      <Notice>This is waiting for a moderator.{!can.includes('edit') && ' Withdraw it to change it.'}</Notice>
    );
  if (status === 'approved') return <Notice>This is approved, and waits to be published.</Notice>;
  if (isDraft(item)) return null;
  if (!can.includes('edit'))
    return (
      <Notice>You cannot change this page: it is not yours, or someone else has a draft of it open.</Notice>
    );
  return status === 'published' ? (
    <Notice>Readers see the published page until a moderator approves your change.</Notice>
  ) : null;
}

export function Clash({ theirs, onSettle }: { theirs: Item; onSettle: Draft['settleClash'] }): VNode {
  return (
    <Notice alert>
      <div class="stack">
        <p>
          The page was changed while you were writing, so your text is not saved yet. Copy what you need from
          their text, then choose.
        </p>
        <Field label={`Their text (version ${theirs.version})`}>
          <textarea class="source" rows={8} readOnly value={theirs.markdown} />
        </Field>
      </div>
      <div class="actions">
        <Button look="filled" onClick={() => onSettle('mine')}>
          Go on with mine
        </Button>
        <Button look="outlined" onClick={() => onSettle('theirs')}>
          Drop mine and take theirs
        </Button>
      </div>
    </Notice>
  );
}
