import { Button } from '@strapi/design-system';
import type { ReactNode } from 'react';
import { useAction, useNotify } from '../../../panel/api/actions';
import { api } from '../../../panel/api/client';
import { counted } from '../../../panel/format';
import type { BulkActionProps } from '../../../panel/slots';

export function BatchButton({ label, items, done }: BulkActionProps): ReactNode {
  const action = useAction();
  const notify = useNotify();
  async function queue(): Promise<void> {
    const { queued } = await api.call('POST /api/assist/batch', { body: { ids: items.map(({ id }) => id) } });
    if (queued === 0) return notify('Nothing was queued: you may edit none of these pages.', 'danger');
    const rest = queued < items.length ? ' You may not edit the rest.' : '';
    notify(`Assists are queued for ${counted(queued, 'page')}. See the editor's Assist tab.${rest}`);
    done();
  }
  return (
    <Button variant="secondary" loading={action.busy} onClick={() => action.run(queue)}>
      {label}
    </Button>
  );
}
