import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { TabularReview } from '../../../contracts/analyses';
import type { NamedScope } from '../../../contracts/chat';
import { LIMITS } from '../../../contracts/limits';
import { hub } from '../../core/hub';
import { href, navigate } from '../../core/router';
import { ScopePicker } from '../../scopes/scope-picker';
import { Check, Field, type Fields } from '../../ui/form';
import { FormDialog } from '../../ui/form-dialog';
import { chosenVisibility } from '../parts/audience';

interface ReviewDialogProps {
  review?: TabularReview;
  /** What a new review starts with. */
  scope?: NamedScope;
  onChanged?: (review: TabularReview) => void;
  onClose: () => void;
}

export function ReviewDialog({ review, scope: first, onChanged, onClose }: ReviewDialogProps): VNode {
  const [scope, setScope] = useState(review?.scope ?? first);
  async function save(field: Fields): Promise<void> {
    if (!scope) throw new Error('Choose a shelf or a collection.');
    const { kind, id } = scope;
    const questions = field('questions')
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean);
    const fields = { name: field('name'), visibility: chosenVisibility(field), questions };
    if (!review) {
      const made = await hub.call('POST /api/tabular-reviews', { body: { ...fields, scope: { kind, id } } });
      return navigate(href(`/reviews/${made.id}`));
    }
    // Sending the same scope again would refresh the rows, or fail if its shelf is gone.
    const body = scope.id === review.scope.id ? fields : { ...fields, scope: { kind, id } };
    const changed = await hub.call('PATCH /api/tabular-reviews/:id', { params: { id: review.id }, body });
    onChanged?.(changed);
  }
  return (
    <FormDialog
      title={review ? 'Edit review' : 'New review'}
      submit={review ? 'Save' : 'Start'}
      onSubmit={save}
      onClose={onClose}
    >
      <Field label="Name">
        <input name="name" required maxLength={LIMITS.nameLength} defaultValue={review?.name} />
      </Field>
      <ScopePicker
        single
        label="Shelf or collection"
        hint="Each of its pages is a row."
        kinds={['shelf', 'collection']}
        scopes={scope ? [scope] : []}
        onChange={([chosen]) => setScope(chosen)}
      />
      <Field label="Questions" hint={`One on each line, at most ${LIMITS.reviewColumns}. Each is a column.`}>
        <textarea
          name="questions"
          required
          rows={4}
          defaultValue={review?.columns.map(({ question }) => question.replace(/\s+/g, ' ')).join('\n')}
        />
      </Field>
      <Check name="open" checked={review?.visibility === 'tenant'}>
        Open to all members, who see only the rows that they can read
      </Check>
    </FormDialog>
  );
}
