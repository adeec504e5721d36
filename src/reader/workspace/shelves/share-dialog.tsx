import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Shelf, ShelfVisibility } from '../../../contracts/shelves';
import { hub } from '../../core/hub';
import { useLoad } from '../../core/use-load';
import { Field } from '../../ui/form';
import { FormDialog } from '../../ui/form-dialog';
import { Loaded } from '../../ui/states';
import { GranteePicker } from './grantee-picker';
import { grantsOf, loadGrantees } from './grantees';

interface ShareDialogProps {
  shelf: Shelf;
  onSaved: (shelf: Shelf) => void;
  onClose: () => void;
}

export function ShareDialog({ shelf, onSaved, onClose }: ShareDialogProps): VNode {
  const params = { id: shelf.id };
  const [visibility, setVisibility] = useState(shelf.visibility);
  const shared = useLoad(() => loadGrantees(shelf.id), []);
  async function save(): Promise<void> {
    if (visibility === 'shared' && shared.data) {
      await hub.call('PUT /api/shelves/:id/members', { params, body: grantsOf(shared.data) });
    }
    onSaved(await hub.call('PATCH /api/shelves/:id', { params, body: { visibility } }));
  }
  return (
    <FormDialog title="Share shelf" submit="Save" onSubmit={save} onClose={onClose}>
      <Field
        label="Who sees the shelf"
        hint="Sharing opens no page: each person sees only the pages that they can already read."
      >
        <select
          value={visibility}
          onChange={(event) => setVisibility(event.currentTarget.value as ShelfVisibility)}
        >
          <option value="private">Only its owner</option>
          <option value="shared">Chosen members and groups</option>
          <option value="tenant">All members</option>
        </select>
      </Field>
      {visibility === 'shared' && (
        <Loaded from={shared}>{(chosen) => <GranteePicker chosen={chosen} onChange={shared.set} />}</Loaded>
      )}
    </FormDialog>
  );
}
