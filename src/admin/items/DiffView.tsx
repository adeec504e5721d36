import type { ReactNode } from 'react';
import type { Diff } from '../../contracts/moderation';
import { Facts } from '../components/Card';
import { Empty } from '../components/states';
import { fieldName } from '../format';

type Hunk = Diff['hunks'][number];
type Part = Hunk['parts'][number];

export function Parts({ parts }: { parts: Part[] }): ReactNode {
  return parts.map(({ type, text }, index) => {
    if (type === 'same') return text;
    const Mark = type === 'added' ? 'ins' : 'del';
    return text && <Mark key={index}>{text}</Mark>;
  });
}

interface Line {
  /** In the new text. A line that is only removed has none. */
  number: number | undefined;
  parts: Part[];
}

function linesOf({ toLine, parts }: Hunk): Line[] {
  const lines: Line[] = [{ number: undefined, parts: [] }];
  let next = Math.max(1, toLine);
  for (const { type, text } of parts) {
    for (const piece of text.match(/[^\n]+|\n/g) ?? []) {
      const line = lines.at(-1) as Line;
      if (type !== 'removed') line.number = next;
      // A break that alone joins or parts two lines would otherwise not show.
      const lone = type !== 'same' && line.parts.length > 0 && text.trim() === '';
      line.parts.push({ type, text: piece === '\n' ? (lone ? '↵' : '') : piece });
      if (piece !== '\n') continue;
      if (type !== 'removed') next++;
      lines.push({ number: undefined, parts: [] });
    }
  }
  return lines.filter((line) => line.parts.length > 0);
}

function changeOf({ parts }: Line): string {
  const [type = 'same', other] = new Set(parts.map((part) => part.type));
  return other ? 'mixed' : type;
}

export function changedLinesOf({ hunks }: Diff): Set<number> {
  return new Set(
    hunks.flatMap(linesOf).flatMap((line) => (changeOf(line) === 'same' ? [] : (line.number ?? []))),
  );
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
