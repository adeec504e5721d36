import type { CitedAnswer } from '../../../../contracts/chat';
import { quotedAnswer } from './quoted-answer';
import { refOf, type VersionRef } from './version-refs';

const NOTICE = 'This answer was removed, because it drew on text that has been erased.';

type Drawn = Pick<CitedAnswer, 'answer' | 'citations'> & { drawnFrom: VersionRef[] };

/** Only the quotes from other sources stay, since a model's own words cannot be told apart by their source. */
export function withoutErased(
  drawn: Omit<Drawn, 'answer'>,
  isErased: (ref: VersionRef) => boolean = () => true,
): Drawn {
  const citations = drawn.citations.filter((cited) => !isErased(refOf(cited)));
  return {
    answer: `${NOTICE}\n\n${quotedAnswer(citations)}`.trim(),
    citations,
    drawnFrom: drawn.drawnFrom.filter((ref) => !isErased(ref)),
  };
}
