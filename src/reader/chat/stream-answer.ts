import { createParser } from 'eventsource-parser';
import type { ChatEvents, Citation, Question, Turn } from '../../contracts/chat';
import { hub } from '../core/hub';

export interface Arriving {
  /** What a language model is reading. */
  quotes: Citation[];
  text: string;
}

/** Asks, hands over the answer as it grows, and gives the finished turn. */
export async function streamAnswer(
  question: Omit<Question, 'stream'>,
  signal: AbortSignal,
  onArrival: (soFar: Arriving) => void,
): Promise<Turn> {
  const response = await hub.send('POST /api/chat', { body: { ...question, stream: true }, signal });
  let text = '';
  let quotes: Citation[] = [];
  let turn: Turn | undefined;
  let failure = 'The answer broke off. Ask again.';
  const parser = createParser({
    onEvent({ event, data }) {
      if (event === 'sources') quotes = (JSON.parse(data) as ChatEvents['sources']).citations;
      if (event === 'token') text += (JSON.parse(data) as ChatEvents['token']).text;
      if (event === 'done') turn = JSON.parse(data) as ChatEvents['done'];
      if (event === 'error') failure = (JSON.parse(data) as ChatEvents['error']).detail;
    },
  });
  await response.body?.pipeThrough(new TextDecoderStream()).pipeTo(
    new WritableStream({
      write(chunk: string): void {
        parser.feed(chunk);
        if (!turn) onArrival({ quotes, text });
      },
    }),
  );
  if (!turn) throw new Error(failure);
  return turn;
}
