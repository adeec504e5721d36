import { Button } from '@strapi/design-system';
import { applyPatch, diffWordsWithSpace, structuredPatch } from 'diff';
import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { api } from '../../../../panel/api/client';
import { useOnce } from '../../../../panel/api/queries';
import { Facts } from '../../../../panel/components/Card';
import { Notice } from '../../../../panel/components/Notice';
import { fieldName } from '../../../../panel/format';
import { Parts } from '../../../../panel/items/DiffView';
import type { Item } from '../../../../contracts/items';
import { formOf, type Form } from './form';
import type { Editing } from './use-editing';

/** A diff of two long, unlike texts would hold up the typing. */
const PATIENCE = { timeout: 300 };

interface Props {
  editing: Editing;
  theirs: Item;
}

/** Both sets of changes in one text, if they touch different lines. */
function merge(base: string | undefined, mine: string, theirs: string): string | false {
  if (base === undefined) return false;
  const patch = structuredPatch('', '', base, mine, '', '', { context: 1, ...PATIENCE });
  return patch !== undefined && applyPatch(theirs, patch);
}

export function ConflictNotice({ editing: { draft, state, work }, theirs }: Props): ReactNode {
  const params = { id: theirs.id, n: String(state.basedOn) };
  const mayReadBase = theirs.can.includes('history');
  const base = useOnce(`version ${params.n}`, async () =>
    mayReadBase ? api.call('GET /api/items/:id/versions/:n', { params }) : null,
  );
  const mine = useDeferredValue(state.form.markdown);
  const merged = useMemo(
    () => mine !== theirs.markdown && merge(base.data?.markdown, mine, theirs.markdown),
    [base.data, mine, theirs],
  );

  function saveMine(): void {
    draft.rebase({});
    work('Saving', () => draft.save());
  }

  return (
    <Notice
      tone="warning"
      title="Someone else saved this page while you were editing."
      actions={
        <>
          {merged !== false && <Button onClick={() => draft.rebase({ markdown: merged })}>Merge both</Button>}
          <Button variant="tertiary" onClick={saveMine}>
            Save mine over it
          </Button>
        </>
      }
    >
      Your text is untouched, and theirs is shown with it. Theirs stays in the history as version{' '}
      {theirs.version}.
    </Notice>
  );
}

export function TheirVersion({ editing: { state }, theirs }: Props): ReactNode {
  const mine = useDeferredValue(state.form.markdown);
  const parts = useMemo(
    () =>
      diffWordsWithSpace(mine, theirs.markdown, PATIENCE)
        ?.filter(({ removed }) => !removed)
        .map(({ added, value }) => ({ type: added ? ('added' as const) : ('same' as const), text: value })),
    [mine, theirs],
  );
  const fields = formOf(theirs, '');
  const clashing = (Object.keys(state.edits) as (keyof Form)[]).filter((name) => name !== 'markdown');
  return (
    <div className="hub-stack">
      <p className="hub-muted">What is marked is not in your text.</p>
      {clashing.length > 0 && (
        <Facts
          facts={Object.fromEntries(
            clashing.map((name) => [fieldName(name), [fields[name]].flat().join(', ') || 'Empty']),
          )}
        />
      )}
      <p className="hub-diff hub-source editor-theirs">{parts ? <Parts parts={parts} /> : theirs.markdown}</p>
    </div>
  );
}
