import { Button } from '@strapi/design-system';
import type { ReactNode } from 'react';
import { hasStatus, messageOf, Unreachable } from '../../../../panel/api/client';
import { Notice } from '../../../../panel/components/Notice';
import { fullTime } from '../../../../panel/format';
import type { Item } from '../../../../contracts/items';
import { ConflictNotice } from './Conflict';
import { inConflict } from './draft';
import type { Editing } from './use-editing';

function Standing({ item, readOnly }: { item: Item; readOnly: boolean }): ReactNode {
  const { status, reason, publishAt } = item;
  if (status === 'draft' && reason)
    return (
      <Notice tone="warning" title="Returned by a moderator:">
        {reason}
      </Notice>
    );
  if (status === 'rejected') {
    return (
      <Notice
        tone="danger"
        title="Rejected:"
      >{`${reason ?? ''}\nA moderator must reopen it before it can be submitted again.`}</Notice>
    );
  }
  if (status === 'approved') {
    return (
      <Notice tone="success" title="Approved.">
        {publishAt ? `It goes live on ${fullTime(publishAt)}.` : 'It waits for a moderator to publish it.'}
      </Notice>
    );
  }
  if (!readOnly) return null;
  if (status === 'submitted')
    return <Notice title="In review.">Withdraw it if you want to change it.</Notice>;
  return (
    <Notice title="You can read this page but not change it.">
      It belongs to another member, or someone else has a draft of it open.
    </Notice>
  );
}

export function Notices({ editing, onDiscard }: { editing: Editing; onDiscard: () => void }): ReactNode {
  const { state, failure, readOnly } = editing;
  const conflict = inConflict(state);
  const explained = hasStatus(failure, 409) && (conflict || failure.problem.code === 'stale_version');
  return (
    <>
      {state.saved && <Standing item={state.saved} readOnly={readOnly} />}
      {conflict && state.saved && <ConflictNotice editing={editing} theirs={state.saved} />}
      {state.restored && !conflict && (
        <Notice
          actions={
            <Button variant="tertiary" onClick={onDiscard}>
              Discard it
            </Button>
          }
        >
          Your unsaved text from last time is back.
        </Notice>
      )}
      {!state.safe && (
        <Notice tone="warning">
          This browser has no room for a copy of your text. Save before you leave.
        </Notice>
      )}
      {failure !== undefined && !explained && (
        <Notice tone="danger">
          {messageOf(failure)}
          {failure instanceof Unreachable && state.safe && ' Your text is kept in this browser.'}
        </Notice>
      )}
    </>
  );
}
