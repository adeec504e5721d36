import type { Diff } from '../../contracts/moderation';

type Hunk = Diff['hunks'][number];
export type Part = Hunk['parts'][number];

interface Line {
  /** In the new text. A line that is only removed has none. */
  number: number | undefined;
  parts: Part[];
}

/** Neighbouring changes that only a space parts read better as one phrase. */
function inPhrases(parts: Part[]): Part[] {
  const phrases: Part[] = [];
  let [removed, added] = ['', ''];
  function endPhrase(): void {
    if (removed) phrases.push({ type: 'removed', text: removed });
    if (added) phrases.push({ type: 'added', text: added });
    [removed, added] = ['', ''];
  }
  for (const [index, part] of parts.entries()) {
    const bridges = part.text === ' ' && removed !== '' && added !== '' && index < parts.length - 1;
    if (part.type === 'same' && !bridges) {
      endPhrase();
      phrases.push(part);
      continue;
    }
    if (part.type !== 'added') removed += part.text;
    if (part.type !== 'removed') added += part.text;
  }
  endPhrase();
  return phrases;
}

export function linesOf({ toLine, parts }: Hunk): Line[] {
  const lines: Line[] = [{ number: undefined, parts: [] }];
  let next = Math.max(1, toLine);
  for (const { type, text } of inPhrases(parts)) {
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

export function changeOf({ parts }: Line): string {
  const [type = 'same', other] = new Set(parts.map((part) => part.type));
  return other ? 'mixed' : type;
}

export function changedLinesOf({ hunks }: Diff): Set<number> {
  return new Set(
    hunks.flatMap(linesOf).flatMap((line) => (changeOf(line) === 'same' ? [] : (line.number ?? []))),
  );
}
