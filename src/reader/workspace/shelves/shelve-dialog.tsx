import type { VNode } from 'preact';
import { LIMITS } from '../../../contracts/limits';
import type { Shelf } from '../../../contracts/shelves';
import { allRows } from '../../core/all-rows';
import { counted } from '../../core/format';
import { hub } from '../../core/hub';
import { href } from '../../core/router';
import { toast } from '../../core/toast';
import { useLoad } from '../../core/use-load';
import { Check, Field, type Fields } from '../../ui/form';
import { FormDialog } from '../../ui/form-dialog';
import { Loaded } from '../../ui/states';

async function loadShelves(itemId: string): Promise<(Shelf & { holds: boolean })[]> {
  const list = (filter: string): Promise<Shelf[]> =>
    allRows((query) => hub.list('GET /api/shelves', { query: { ...query, filter } }));
  const [all, holding] = await Promise.all([list('system:false'), list(`system:false item:${itemId}`)]);
  return all
    .filter(({ can }) => can.includes('edit'))
    .map((shelf) => ({ ...shelf, holds: holding.some(({ id }) => id === shelf.id) }));
}

/** Puts the open page on shelves, or takes it off. */
export function ShelveDialog({ itemId, onClose }: { itemId: string; onClose: () => void }): VNode {
  const load = useLoad(() => loadShelves(itemId), [itemId]);
  async function save(field: Fields): Promise<void> {
    const shelves = load.data ?? [];
    const added: Shelf[] = shelves.filter(({ id, holds }) => !holds && field(id));
    if (field('name').trim())
      added.push(await hub.call('POST /api/shelves', { body: { name: field('name') } }));
    for (const { id } of added)
      await hub.call('POST /api/shelves/:id/items', { params: { id }, body: { ids: [itemId] } });
    for (const { id, holds } of shelves) {
      if (holds && !field(id))
        await hub.call('DELETE /api/shelves/:id/items/:itemId', { params: { id, itemId } });
    }
    const [first, ...others] = added;
    if (!first) return;
    const more = others.length > 0 ? ` and ${counted(others.length, 'other')}` : '';
    toast(`Added to “${first.name}”${more}`, { label: 'Open shelf', href: href(`/shelves/${first.id}`) });
  }
  return (
    <FormDialog title="Add to a shelf" submit="Save" onSubmit={save} onClose={onClose}>
      <Loaded from={load}>
        {(shelves) =>
          shelves.map(({ id, name, holds }) => (
            <Check key={id} name={id} checked={holds}>
              {name}
            </Check>
          ))
        }
      </Loaded>
      <Field label="New shelf">
        <input name="name" placeholder="Its name" maxLength={LIMITS.nameLength} />
      </Field>
    </FormDialog>
  );
}
