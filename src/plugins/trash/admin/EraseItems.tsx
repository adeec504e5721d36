import { Button } from '@strapi/design-system';
import type { ReactNode } from 'react';
import type { EraseOptions } from '../../../contracts/erasure';
import type { ItemSummary } from '../../../contracts/items';
import { api } from '../../../panel/api/client';
import { useRefresh } from '../../../panel/api/queries';
import { useDialog } from '../../../panel/components/Dialog';
import { counted } from '../../../panel/format';
import { EraseDialog } from '../../../panel/items/EraseDialog';
import type { BulkActionProps } from '../../../panel/slots';

export function EraseItemsDialog({
  items,
  onClose,
  done,
}: {
  items: ItemSummary[];
  onClose: () => void;
  done?: () => void;
}): ReactNode {
  const refresh = useRefresh();
  const name = items.length === 1 ? `“${items[0]?.title}”` : counted(items.length, 'page');
  async function erase(options: EraseOptions): Promise<void> {
    const answer = await api.call('POST /api/items/erase', {
      body: { ids: items.map(({ id }) => id), options },
    });
    // One that is not found was erased by an earlier try.
    const failed = answer?.results.filter(({ status }) => status >= 400 && status !== 404) ?? [];
    if (failed.length === 0) return done?.();
    void refresh();
    const titleOf = (id: string): string | undefined => items.find((item) => item.id === id)?.title;
    throw new Error(failed.map(({ id, detail }) => `${titleOf(id)}: ${detail}`).join('\n'));
  }
  return (
    <EraseDialog
      title={`Erase ${name}`}
      action="Erase for good"
      success={`${counted(items.length, 'page')} ${items.length === 1 ? 'was' : 'were'} erased.`}
      phrases={[]}
      onSubmit={erase}
      onClose={onClose}
    >
      <p>
        Every version and attachment goes, with what search, chats, notes and the audit trail hold of them.
      </p>
    </EraseDialog>
  );
}

export function EraseSelected({ label, items, done }: BulkActionProps): ReactNode {
  const { dialog, open, close } = useDialog();
  return (
    <>
      <Button
        variant="danger-light"
        onClick={() => open(<EraseItemsDialog items={items} done={done} onClose={close} />)}
      >
        {label}
      </Button>
      {dialog}
    </>
  );
}
