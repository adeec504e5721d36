import type { PGlite } from '@electric-sql/pglite';

/**
 * Sends Postgres some messages, and gives its answer at once. PGlite's `execProtocolRawSync` would also parse the
 * answer, and keep every row of it for ever. The streaming form does neither, and has ended by the time it returns.
 */
export function exchange(pglite: PGlite, messages: Uint8Array): Buffer {
  const chunks: Buffer[] = [];
  // A failure is a crash of the database, and ends its thread.
  void pglite.execProtocolRawStream(messages, {
    syncToFs: false,
    onRawData: (bytes) => chunks.push(Buffer.from(bytes)),
  });
  return chunks.length === 1 && chunks[0] ? chunks[0] : Buffer.concat(chunks);
}
