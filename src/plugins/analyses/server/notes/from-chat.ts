import { sourceUrl } from '../../../../contracts/addresses';
import type { Citation } from '../../../../contracts/chat';
import { sourceName } from '../../../../contracts/source-name';
import { LIMITS } from '../../../../contracts/limits';
import type { Actor } from '../../../../contracts/roles';
import { notFound } from '../../../../platform/problem';
import { asText, findChat, visibleTurns, type VersionRef } from '../../../chat/server';

function sources(citations: Citation[]): string[] {
  if (citations.length === 0) return [];
  return [
    '## Sources',
    citations.map((cited) => `- [${cited.n}] ${asText(sourceName({ ...cited, heading: null }))}`).join('\n'),
    citations.map((cited) => `[${cited.n}]: <${sourceUrl(cited)}>`).join('\n'),
  ];
}

/** An answer of the actor's own chat as they may see it now, with each [n] a link to its source. */
export async function answerAsNote(
  actor: Actor,
  chatId: string,
  turnId: string | undefined,
): Promise<{ title: string; markdown: string; drawnFrom: VersionRef[] }> {
  const turns = await visibleTurns(actor, (await findChat(actor, chatId)).id);
  const turn = turnId === undefined ? turns.at(-1) : turns.find(({ id }) => id === turnId);
  if (!turn) throw notFound('answer');
  return {
    title: turn.message.replace(/\s+/g, ' ').slice(0, LIMITS.titleLength),
    markdown: `${[turn.answer, ...sources(turn.citations)].join('\n\n')}\n`,
    drawnFrom: turn.drawnFrom,
  };
}
