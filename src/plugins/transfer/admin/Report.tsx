import type { ReactNode } from 'react';
import { Card, Figures } from '../../../panel/components/Card';
import { Choices } from '../../../panel/components/Choices';
import { DataTable } from '../../../panel/components/DataTable';
import { Pager } from '../../../panel/components/PagedTable';
import { Notice } from '../../../panel/components/Notice';
import { useViewState } from '../../../panel/components/view-state';
import type { ImportReport } from '../../../contracts/imports';

function remarksOf({
  skipped,
  brokenLinks,
  warnings,
}: ImportReport): { name: string; column: string; rows: string[][] }[] {
  return [
    { name: 'Skipped', column: 'Reason', rows: skipped.map(({ path, reason }) => [path, reason]) },
    { name: 'Broken links', column: 'Links to', rows: brokenLinks.map(({ path, target }) => [path, target]) },
    {
      name: 'Warnings',
      column: 'Warning',
      rows: warnings.map(({ path, line, message }) => [line ? `${path}:${line}` : path, message]),
    },
  ].filter(({ rows }) => rows.length > 0);
}

export function Report({ report }: { report: ImportReport }): ReactNode {
  const view = useViewState();
  const { page, size } = view.paging;
  const lists = remarksOf(report);
  const list = lists.find(({ name }) => name === view.get('list')) ?? lists[0];
  const { created, updated, unchanged, pruned, attachments } = report;
  return (
    <>
      <Card title="Report">
        <Figures
          figures={{
            Created: created,
            Updated: updated,
            Unchanged: unchanged,
            Pruned: pruned,
            Attachments: attachments,
          }}
        />
      </Card>
      {!list && <Notice tone="success">Nothing was skipped, and every link leads somewhere.</Notice>}
      {list && (
        <div className="hub-sheet">
          <Choices
            label="Remarks"
            options={Object.fromEntries(lists.map(({ name, rows }) => [name, `${name} (${rows.length})`]))}
            {...view.bind('list')}
            value={list.name}
          />
          <DataTable
            label={list.name}
            rows={list.rows.slice((page - 1) * size, page * size)}
            columns={[
              { name: 'File', cell: ([path]) => <span className="hub-code">{path}</span> },
              { name: list.column, cell: ([, text]) => text },
            ]}
          />
          <Pager page={page} total={list.rows.length} onChange={(next) => view.set({ page: String(next) })} />
        </div>
      )}
    </>
  );
}
