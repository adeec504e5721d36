import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { NamedScope } from '../../../contracts/chat';
import { hub } from '../../core/hub';
import { ScopePicker } from '../../scopes/scope-picker';
import { FormDialog } from '../../ui/form-dialog';

interface AddPagesProps {
  id: string;
  onAdded: () => void;
  onClose: () => void;
}

export function AddPagesDialog({ id, onAdded, onClose }: AddPagesProps): VNode {
  const [pages, setPages] = useState<NamedScope[]>([]);
  async function add(): Promise<void> {
    if (pages.length === 0) throw new Error('Choose at least one page.');
    await hub.call('POST /api/shelves/:id/items', {
      params: { id },
      body: { ids: pages.map((page) => page.id) },
    });
    onAdded();
  }
  return (
    <FormDialog title="Add pages" submit="Add" onSubmit={add} onClose={onClose}>
      <ScopePicker label="Pages" kinds={['item']} scopes={pages} onChange={setPages} />
    </FormDialog>
  );
}
