import type { VNode } from 'preact';
import { LIMITS } from '../../../contracts/limits';
import type { Shelf } from '../../../contracts/shelves';
import { hub } from '../../core/hub';
import { Field, type Fields } from '../../ui/form';
import { FormDialog } from '../../ui/form-dialog';

interface ShelfDialogProps {
  shelf?: Shelf;
  onSaved: (shelf: Shelf) => void;
  onClose: () => void;
}

export function ShelfDialog({ shelf, onSaved, onClose }: ShelfDialogProps): VNode {
  async function save(field: Fields): Promise<void> {
    const body = { name: field('name'), description: field('description') };
    onSaved(
      await (shelf
        ? hub.call('PATCH /api/shelves/:id', { params: { id: shelf.id }, body })
        : hub.call('POST /api/shelves', { body })),
    );
  }
  return (
    <FormDialog
      title={shelf ? 'Edit shelf' : 'New shelf'}
      submit={shelf ? 'Save' : 'Create'}
      onSubmit={save}
      onClose={onClose}
    >
      <Field label="Name">
        <input name="name" required maxLength={LIMITS.nameLength} defaultValue={shelf?.name} />
      </Field>
      <Field label="Description (optional)">
        <textarea
          name="description"
          rows={2}
          maxLength={LIMITS.descriptionLength}
          defaultValue={shelf?.description}
        />
      </Field>
    </FormDialog>
  );
}
