import { Button } from '@strapi/design-system';
import { useState, type ReactNode } from 'react';
import { counted } from '../../../panel/format';
import type { AssistResult, QualityFinding } from '../../../contracts/assist';

const AT_FIRST = 8;

interface Props {
  result: AssistResult<'quality'>;
  /** Findings on these lines are listed first. */
  first?: ReadonlySet<number>;
  goToLine?: (line: number) => void;
}

export function Findings({ result: { findings, readability }, first, goToLine }: Props): ReactNode {
  const [all, setAll] = useState(false);
  // A pasted secret must not be among those folded away.
  const weight = ({ rule, line }: QualityFinding): number =>
    rule === 'secret' ? 2 : Number(first?.has(line) ?? 0);
  const ordered = findings.toSorted((a, b) => weight(b) - weight(a));
  const shown = all ? ordered : ordered.slice(0, AT_FIRST);
  return (
    <>
      <p className="hub-muted hub-small">
        {counted(readability.words, 'word')}
        {readability.score !== null && `, reading ease ${Math.round(readability.score)} of 100`}.
        {findings.length === 0 && ' The checks found nothing to mend.'}
      </p>
      {shown.length > 0 && (
        <ul className="hub-list" aria-label="Findings">
          {shown.map(({ line, message, suggestion }, index) => (
            <li key={index}>
              {goToLine ? (
                <button type="button" className="assist-line" onClick={() => goToLine(line)}>
                  Line {line}
                </button>
              ) : (
                <span className="assist-line">Line {line}</span>
              )}
              <div className="hub-grow">
                <p>{message}</p>
                <p className="hub-muted hub-small">{suggestion}</p>
              </div>
            </li>
          ))}
        </ul>
      )}
      {shown.length < findings.length && (
        <Button variant="tertiary" onClick={() => setAll(true)}>
          Show all {findings.length}
        </Button>
      )}
    </>
  );
}
