import type { AssistResult } from '../../../../contracts/assist';
import { asText } from '../../../chat/server';

function bullet(text: string, depth = 0): string {
  return `${'  '.repeat(depth)}- ${asText(text.replace(/\s+/g, ' '))}`;
}

/** An assist's result as Markdown, so that a run shows all of its results alike. Empty if it found nothing. */
export function assistText(result: AssistResult): string {
  if ('tags' in result) return asText(result.tags.join(', '));
  if ('title' in result) return asText(result.title);
  if ('summary' in result) return asText(result.summary);
  if ('findings' in result) {
    return result.findings
      .map(({ line, message, suggestion }) => bullet(`Line ${line}: ${message} ${suggestion}`))
      .join('\n');
  }
  const open: number[] = [];
  return result.outline
    .map(({ level, text }) => {
      while ((open.at(-1) ?? 0) >= level) open.pop();
      return bullet(text, open.push(level) - 1);
    })
    .join('\n');
}
