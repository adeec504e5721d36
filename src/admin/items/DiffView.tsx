import type { ReactNode } from 'react';
import type { Diff } from '../../contracts/moderation';
import { Facts } from '../components/Card';
import { Empty } from '../components/states';
import { fieldName } from '../format';

type Part = Diff['hunks'][number]['parts'][number];

function shown(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (Array.isArray(value)) return value.join(', ');
  return typeof value === 'string' ? value : JSON.stringify(value).replace(/^\{\}$/, '');
}

export function Parts({ parts }: { parts: Part[] }): ReactNode {
  return parts.map(({ type, text }, index) => {
    if (type === 'same') return text;
    const Mark = type === 'added' ? 'ins' : 'del';
    // A change of line breaks alone would otherwise not show.
    return text && <Mark key={index}>{text.trim() === '' ? text.replaceAll('\n', '↵\n') : text}</Mark>;
  });
}

export function DiffView({ diff: { fields, hunks } }: { diff: Diff }): ReactNode {
  const changed = fields.filter(({ from, to }) => shown(from) || shown(to));
  if (changed.length + hunks.length === 0)
    return <Empty title="No differences">The two versions are the same.</Empty>;
  const facts = changed.map(({ field, from, to }): [string, ReactNode] => [
    fieldName(field),
    <>
      {shown(from) && <del>{shown(from)}</del>} {shown(to) && <ins>{shown(to)}</ins>}
    </>,
  ]);
  return (
    <div className="hub-diff">
      {facts.length > 0 && (
        <div className="hub-diff-fields">
          <Facts facts={Object.fromEntries(facts)} />
        </div>
      )}
      {hunks.map(({ fromLine, toLine, parts }) => (
        <div key={`${fromLine} ${toLine}`}>
          <p className="hub-hunk-head">From line {Math.max(1, toLine)}</p>
          <p className="hub-source">
            <Parts parts={parts} />
          </p>
        </div>
      ))}
    </div>
  );
}
