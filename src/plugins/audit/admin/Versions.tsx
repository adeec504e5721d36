import { useEffect, useState, type ReactNode } from 'react';
import { useAction } from '../../../panel/api/actions';
import { api } from '../../../panel/api/client';
import { useDialog } from '../../../panel/components/Dialog';
import { Label } from '../../../panel/components/Label';
import { Pager } from '../../../panel/components/PagedTable';
import { RowMenu, type MenuEntry } from '../../../panel/components/RowMenu';
import { useViewState } from '../../../panel/components/view-state';
import { When } from '../../../panel/components/When';
import { personName } from '../../../panel/format';
import { EraseDialog } from '../../../panel/items/EraseDialog';
import { useCan } from '../../../panel/permissions';
import type { VersionSummary } from '../../../contracts/items';
import { Comparison } from './Comparison';
import { RevertDialog } from './RevertDialog';

const SIDES = { from: 'From', to: 'To' };
type Side = keyof typeof SIDES;

interface Props {
  id: string;
  rows: VersionSummary[];
  total: number;
}

export function Versions({ id, rows, total }: Props): ReactNode {
  const view = useViewState();
  const can = useCan();
  const action = useAction();
  const { dialog, open, close } = useDialog();
  const [picked, setPicked] = useState<Partial<Record<Side, number>>>({});
  useEffect(() => setPicked({}), [total]);
  const [newest = 1, before = newest] = rows
    .filter(({ deletedAt }) => !deletedAt)
    .map(({ version }) => version);
  const compared = { from: before, to: newest, ...picked };

  function entriesFor({ version, current, deletedAt }: VersionSummary): (MenuEntry | false)[] {
    const input = { params: { id, n: String(version) }, body: {} };
    if (deletedAt) {
      const restore = (): void =>
        action.run(
          () => api.call('POST /api/items/:id/versions/:n/restore', input),
          `Version ${version} is restored.`,
        );
      const erase = (
        <EraseDialog
          title={`Erase version ${version}`}
          action="Erase for good"
          success={`Version ${version} was erased.`}
          phrases={[]}
          onSubmit={(body) => api.call('POST /api/items/:id/versions/:n/erase', { ...input, body })}
          onClose={close}
        >
          <p>
            Its text goes, with the attachments that it brought and no other version links to. Other versions
            may hold the same words: “Find and erase” lists them.
          </p>
        </EraseDialog>
      );
      return [
        { label: 'Restore', onSelect: restore },
        can('Tenant.Admin') && { label: 'Erase for good', danger: true, onSelect: () => open(erase) },
      ];
    }
    const remove = (): void =>
      action.run(
        () => api.call('DELETE /api/items/:id/versions/:n/soft', input),
        `Version ${version} is deleted. You can restore it here.`,
      );
    return [
      can('Audit.Revert') &&
        current !== 'published' && {
          label: 'Revert to this version',
          onSelect: () => open(<RevertDialog id={id} version={version} onClose={close} />),
        },
      can('SoftDelete.Mark') &&
        current === null && { label: 'Delete this version', danger: true, onSelect: remove },
    ];
  }

  function row(summary: VersionSummary): ReactNode {
    const { version, current, deletedAt, author, createdAt, note } = summary;
    return (
      <li key={version} data-compared={version === compared.from || version === compared.to}>
        {(Object.keys(SIDES) as Side[]).map((side) => (
          <label key={side} className="history-pick">
            <input
              type="radio"
              name={side}
              aria-label={`${SIDES[side]} version ${version}`}
              checked={compared[side] === version}
              disabled={deletedAt !== null}
              onChange={() => setPicked({ ...compared, [side]: version })}
            />
            {SIDES[side]}
          </label>
        ))}
        <div className="hub-grow">
          <div className="hub-row">
            <strong>Version {version}</strong>
            {current === 'published' && <Label tone="success">Published</Label>}
            {current === 'draft' && <Label>Draft</Label>}
            {deletedAt && <Label tone="danger">Deleted</Label>}
          </div>
          <p className="hub-muted hub-small">
            {personName(author)}, <When time={createdAt} />
          </p>
          {note && <p className="hub-small">{note}</p>}
        </div>
        <RowMenu label={`Actions for version ${version}`} entries={entriesFor(summary)} />
      </li>
    );
  }

  return (
    <div className="history">
      <div className="hub-sheet">
        <ul className="history-versions" aria-label="Versions">
          {rows.map(row)}
        </ul>
        <Pager page={view.paging.page} total={total} onChange={(page) => view.set({ page: String(page) })} />
      </div>
      <Comparison id={id} {...compared} />
      {dialog}
    </div>
  );
}
