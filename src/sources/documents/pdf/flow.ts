import { around, commonest, type Line, type TextBlock, widthOf } from './layout';
import { isMostly, UNSPACED } from './lines';
import { LEADER, splitMarker } from './markers';

export const SENTENCE_END = /[.!?:。！？：؟]["'”’»)\]]?$/;

/** Whether the first word of `next` would have had room on `line`, so that its writer ended it. */
function endsEarly(line: Line, next: Line | undefined, margin: number): boolean {
  const word = UNSPACED.test(next?.text.charAt(0) ?? '')
    ? 2
    : (/^\S*/.exec(next?.text ?? '')?.[0].length ?? 0);
  const letter = widthOf(next ?? line) / (next ?? line).text.length;
  return margin - line.right > (next ? (word + 1) * letter * 1.2 + line.size : line.size * 5);
}

/** The usual distance between two lines of a paragraph, in ems. */
function pitchOf(lines: Line[], margin: number): number {
  const pitches = lines.flatMap((line, at) => {
    const next = lines[at + 1];
    const isWrapped =
      next?.size === line.size && !endsEarly(line, next, margin) && !SENTENCE_END.test(line.text);
    return isWrapped ? [Math.round(((next.bottom - line.bottom) / line.size) * 10) / 10] : [];
  });
  const usual = commonest(pitches, Number, (pitch) => 1 / pitch) ?? 1.3;
  return Math.min(Math.max(usual, 1.15), pitches.length > 2 ? 2.5 : 1.6);
}

function goesOn(block: TextBlock, line: Line, pitch: number, margin: number): boolean {
  const last = block.lines.at(-1) as Line;
  const step = (line.bottom - last.bottom) / line.size;
  const isCode = isMostly([line], 'isMono');
  if (block.kind === 'code') return isCode && step < 4.5 && step > 0;
  if (Math.abs(line.size - last.size) > line.size * 0.12 || step > pitch * 1.22 + 0.05) return false;
  if (last.text.search(LEADER) >= 0) return false;
  const isLowerCase = /^\p{Ll}/u.test(line.text) && !SENTENCE_END.test(last.text);
  const isEarly = endsEarly(last, line, margin);
  const isBold = isMostly([last], 'isBold');
  if (isCode) return !isEarly && !last.text.endsWith(':');
  if (isBold !== isMostly([line], 'isBold') && !isLowerCase && (isEarly || SENTENCE_END.test(last.text)))
    return false;
  const indent = (line.left - last.left) / line.size;
  const isCentred =
    Math.abs(line.left + line.right - last.left - last.right) < line.size && Math.abs(indent) > 0.5;
  if (isCentred && !SENTENCE_END.test(last.text)) return true;
  if (block.kind === 'item' && line.left < (block.level ?? 0) + line.size * 0.3 && !isLowerCase) return false;
  if (indent > 0.7 && block.kind !== 'item' && SENTENCE_END.test(last.text)) return false;
  return !isEarly || (isLowerCase && (block.kind === 'item' || widthOf(last) > (margin - last.left) * 0.6));
}

/** A line may begin with a dash or a number just because the one before it was full. */
function startsItem(marker: string, line: Line, block: TextBlock | undefined, isWrapped: boolean): boolean {
  if (!isWrapped || !block || !/^[-–*∗(\w]/.test(marker)) return true;
  if (block.kind === 'item') return line.left < (block.lines[0]?.left ?? 0) - 1 || block.marker !== marker;
  return SENTENCE_END.test(block.lines.at(-1)?.text ?? '') || line.left > block.left + line.size / 2;
}

/** Gathers the lines of one column into paragraphs, list items and code. `margin` is where a full line ends. */
export function flow(lines: Line[], margin: number): TextBlock[] {
  const pitch = pitchOf(lines, margin);
  const blocks: TextBlock[] = [];
  for (const line of lines) {
    const block = blocks.at(-1);
    const isWrapped = block !== undefined && goesOn(block, line, pitch, margin);
    const isCode = isMostly([line], 'isMono') && !/^[•◦▪]/.test(line.text);
    const item = isCode ? undefined : splitMarker(line);
    const box = around([line]);
    if (item && startsItem(item.marker, line, block, isWrapped))
      blocks.push({ kind: 'item', ...box, lines: [item.rest], marker: item.marker, level: line.left });
    else if (block && isWrapped) Object.assign(block, around([block, line])).lines.push(line);
    else blocks.push({ kind: isCode ? 'code' : 'paragraph', ...box, lines: [line] });
    (blocks.at(-1) as TextBlock).isOpen = !endsEarly(line, undefined, margin);
  }
  return blocks;
}
