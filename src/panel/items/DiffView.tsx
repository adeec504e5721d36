import type { ReactNode } from 'react';
import type { Diff } from '../../contracts/moderation';
import { Facts } from '../components/Card';
import { Empty } from '../components/states';
import { fieldName } from '../format';
import { changeOf, linesOf, type Part } from './diff-lines';

export function Parts({ parts }: { parts: Part[] }): ReactNode {
  return parts.map(({ type, text }, index) => {
    if (type === 'same') return text;
    const Mark = type === 'added' ? 'ins' : 'del';
    return text && <Mark key={index}>{text}</Mark>;
  });
}

function valuesOf(value: unknown): string[] {
  const texts = [value ?? []].flat().map((one) => (typeof one === 'string' ? one : JSON.stringify(one)));
  return texts.filter((text) => text !== '' && text !== '{}');
}

function fieldParts(from: string[], to: string[]): Part[] {
  return [
    ...from.filter((text) => !to.includes(text)).map((text): Part => ({ type: 'removed', text })),
    ...to.map((text): Part => ({ type: from.includes(text) ? 'same' : 'added', text })),
  ].flatMap((part, index): Part[] => (index > 0 ? [{ type: 'same', text: ' · ' }, part] : [part]));
}

export function DiffView({ diff: { fields, hunks } }: { diff: Diff }): ReactNode {
  const facts = fields.flatMap(({ field, from, to }): [string, ReactNode][] => {
    const parts = fieldParts(valuesOf(from), valuesOf(to));
    return parts.length > 0 ? [[fieldName(field), <Parts parts={parts} />]] : [];
  });
  if (facts.length + hunks.length === 0)
    return <Empty title="No differences">The two versions are the same.</Empty>;
  return (
    <div className="hub-diff">
      {facts.length > 0 && (
        <div className="hub-diff-fields">
          <Facts facts={Object.fromEntries(facts)} />
        </div>
      )}
      {hunks.map((hunk) => (
        <div key={`${hunk.fromLine} ${hunk.toLine}`} className="hub-source hub-hunk">
          {linesOf(hunk).map((line, index) => (
            <p key={index} data-line={line.number} data-change={changeOf(line)}>
              <Parts parts={line.parts} />
            </p>
          ))}
        </div>
      ))}
    </div>
  );
}
