import type { Connection, Message, Piece } from '../providers/provider';
import { estimateTokens } from '../tokens';
import { noteReading } from './pace';

/** A wait that was cut off sooner says nothing of the model's pace. */
const TELLING_SECONDS = 20;

/** Passes a reply on, and notes how long the prompt took to read: as the server reports it, or else by the clock. */
export async function* timed(
  connection: Connection,
  messages: Message[],
  pieces: AsyncIterable<Piece>,
): AsyncGenerator<Piece> {
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  let seconds: number | undefined;
  try {
    for await (const piece of pieces) {
      // Some servers open a reply with an empty piece before they have read anything.
      seconds = piece.readingSeconds ?? seconds ?? (piece.text === '' ? undefined : elapsed());
      yield piece;
    }
  } finally {
    // The server keeps the instructions in its cache, so it reads only the rest.
    const read = messages.filter(({ role }) => role !== 'system').map(({ content }) => content);
    if (seconds !== undefined || elapsed() >= TELLING_SECONDS)
      noteReading(connection, estimateTokens(read.join('\n')), seconds ?? elapsed());
  }
}
