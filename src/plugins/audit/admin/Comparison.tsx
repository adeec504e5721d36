import { useState, type ReactNode } from 'react';
import { useAnswer } from '../../../panel/api/queries';
import { Choices } from '../../../panel/components/Choices';
import { Loaded } from '../../../panel/components/states';
import { DiffView } from '../../../panel/items/DiffView';
import { Prose } from '../../../panel/items/Prose';

interface Props {
  id: string;
  from: number;
  to: number;
}

export function Comparison({ id, from, to }: Props): ReactNode {
  const [chosen, choose] = useState('changes');
  const comparable = from !== to;
  const diffs = comparable && chosen === 'changes';
  const diff = useAnswer(
    'GET /api/items/:id/diff',
    diffs ? { params: { id }, query: { source: String(to), target: String(from) } } : null,
  );
  const version = useAnswer(
    'GET /api/items/:id/versions/:n',
    diffs ? null : { params: { id, n: String(to) } },
  );
  const options = {
    ...(comparable && { changes: `Changes from ${from} to ${to}` }),
    rendered: `Version ${to}`,
  };
  return (
    <section className="hub-sheet" aria-label="Comparison">
      <Choices label="View" options={options} value={diffs ? 'changes' : 'rendered'} onChange={choose} />
      {diffs ? (
        <Loaded query={diff}>{(found) => <DiffView diff={found} />}</Loaded>
      ) : (
        <div className="hub-paper">
          <Loaded query={version}>{({ html }) => <Prose html={html} />}</Loaded>
        </div>
      )}
    </section>
  );
}
