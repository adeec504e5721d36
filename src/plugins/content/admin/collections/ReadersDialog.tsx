import { useState, type ReactNode } from 'react';
import { api } from '../../../../panel/api/client';
import { useOnce } from '../../../../panel/api/queries';
import { FormDialog } from '../../../../panel/components/FormDialog';
import { PeoplePicker } from '../../../../panel/components/PeoplePicker';
import { Loaded } from '../../../../panel/components/states';
import type { Grants } from '../../../../contracts/access';
import type { Collection } from '../../../../contracts/collections';

export function ReadersDialog({
  collection,
  onClose,
}: {
  collection: Collection;
  onClose: () => void;
}): ReactNode {
  const params = { idOrSlug: collection.id };
  const stored = useOnce(collection.id, () => api.call('GET /api/collections/:idOrSlug/members', { params }));
  const [body, setBody] = useState<Grants>();
  return (
    <FormDialog
      title={`Members of ${collection.name}`}
      action="Save"
      success="The members are saved."
      onSubmit={async () => body && api.call('PUT /api/collections/:idOrSlug/members', { params, body })}
      onClose={onClose}
    >
      <p className="hub-muted">Moderators and admins can read every collection.</p>
      <Loaded query={stored}>
        {(grants) => <PeoplePicker withGroups value={body ?? grants} onChange={setBody} />}
      </Loaded>
    </FormDialog>
  );
}
