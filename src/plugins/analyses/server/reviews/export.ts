import { publicUrl } from '../../../../settings';
import { sourceUrl } from '../../../../contracts/addresses';
import type { Outcome } from '../../../../contracts/analyses';
import type { Actor } from '../../../../contracts/roles';
import { BYTE_ORDER_MARK, csvRecord } from './csv';
import type { Review } from './queries';
import { listRows } from './rows';

const ROWS_AT_A_TIME = 50;

function answerText({ status, provider, answer, citations }: Outcome): string {
  if (status === 'pending') return '(pending)';
  if (status === 'failed') return `(failed) ${answer}`;
  // The built-in answer is these quotes in Markdown, whose escapes a spreadsheet would show.
  const isQuoted = provider === 'builtin' && citations.length > 0;
  return isQuoted ? citations.map(({ quote, n }) => `${quote} [${n}]`).join('\n\n') : answer;
}

function sourcesText({ citations }: Outcome): string {
  return citations.map((cited) => `[${cited.n}] ${publicUrl()}${sourceUrl(cited)}`).join('\n');
}

export async function* reviewCsv(actor: Actor, review: Review): AsyncGenerator<string> {
  const headings = review.columns.flatMap(({ question }) => [question, `${question} (sources)`]);
  yield BYTE_ORDER_MARK + csvRecord(['Title', 'URL', ...headings]);
  for (let page = 1; ; page += 1) {
    const { rows } = await listRows(actor, review, { page, size: ROWS_AT_A_TIME });
    for (const { title, url, cells } of rows) {
      yield csvRecord([
        title,
        publicUrl() + url,
        ...cells.flatMap((cell) => [answerText(cell), sourcesText(cell)]),
      ]);
    }
    if (rows.length < ROWS_AT_A_TIME) return;
  }
}
