import { diffArrays } from 'diff';
import type { Diff } from '../../../../contracts/moderation';

type Hunk = Diff['hunks'][number];
type Part = Hunk['parts'][number];

interface Run {
  type: Part['type'];
  tokens: string[];
}

const CONTEXT_LINES = 3;
/** Past this, what is left is shown as removed and added whole, which is coarse but true. */
const BUDGET_MS = 1000;
const LINE = /[^\n]*\n|[^\n]+/g;
/** Chinese and Japanese have no spaces, so each of their characters counts as a word. */
const WORD = /(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{N}\p{M}_])+|[^\S\n]+|./gsu;

function compare(from: string[], to: string[], deadline: number): Run[] {
  const timeout = deadline - Date.now();
  const changes = timeout > 0 && from.length > 0 && to.length > 0 && diffArrays(from, to, { timeout });
  const runs: Run[] = changes
    ? changes.map(({ added, removed, value }) => ({
        type: added ? 'added' : removed ? 'removed' : 'same',
        tokens: value,
      }))
    : [
        { type: 'removed', tokens: from },
        { type: 'added', tokens: to },
      ];
  return runs.filter((run) => run.tokens.length > 0);
}

function toParts(runs: Run[]): Part[] {
  return runs
    .filter((run) => run.tokens.length > 0)
    .map(({ type, tokens }) => ({ type, text: tokens.join('') }));
}

function words(runs: Run[], type: Part['type']): string[] {
  return runs.flatMap((run) => (run.type === type ? (run.tokens.join('').match(WORD) ?? []) : []));
}

/** The changed lines with a few around them, compared word by word. Lines count from 1. */
export function textHunks(from: string, to: string): Hunk[] {
  if (from === to) return [];
  const deadline = Date.now() + BUDGET_MS;
  const runs = compare(from.match(LINE) ?? [], to.match(LINE) ?? [], deadline);
  const hunks: Hunk[] = [];
  let hunk: Hunk = { fromLine: 1, toLine: 1, parts: [] };
  let changed: Run[] = [];
  let [fromLine, toLine] = [1, 1];

  function addChanged(): void {
    hunk.parts = hunk.parts.concat(
      toParts(compare(words(changed, 'removed'), words(changed, 'added'), deadline)),
    );
    changed = [];
  }

  runs.forEach(({ type, tokens }, index) => {
    if (type !== 'added') fromLine += tokens.length;
    if (type !== 'removed') toLine += tokens.length;
    if (type !== 'same') return void changed.push({ type, tokens });
    addChanged();
    const [isFirst, isLast] = [index === 0, index === runs.length - 1];
    const joins = !isFirst && !isLast && tokens.length <= 2 * CONTEXT_LINES;
    if (!isFirst)
      hunk.parts.push(...toParts([{ type, tokens: joins ? tokens : tokens.slice(0, CONTEXT_LINES) }]));
    if (joins || isLast) return;
    if (!isFirst) hunks.push(hunk);
    const lead = tokens.slice(-CONTEXT_LINES);
    hunk = {
      fromLine: fromLine - lead.length,
      toLine: toLine - lead.length,
      parts: toParts([{ type, tokens: lead }]),
    };
  });
  addChanged();
  return [...hunks, hunk];
}
