/** No tokenizer averages this many. */
export const MOST_CHARACTERS_PER_TOKEN = 10;

/** Up to four letters, or any one other sign. Real tokenizers make fewer tokens of ordinary text. */
const PIECE = /[A-Z]?[a-z]{1,4}|[A-Z]{1,2}| {2,8}|[^ ]/gu;

/** A sign outside ASCII costs about one token for every two of its bytes. */
function costOf(piece: string): number {
  return piece.charCodeAt(0) < 0x80 ? 1 : Buffer.byteLength(piece) / 2;
}

/** An estimate on the high side, for models whose tokenizer the hub does not have. */
export function estimateTokens(text: string): number {
  let tokens = 0;
  for (const [piece] of text.matchAll(PIECE)) tokens += costOf(piece);
  return Math.ceil(tokens);
}

/** The longest beginning of `text` whose estimate is within `limit`. */
export function cutToTokens(text: string, limit: number): string {
  let tokens = 0;
  for (const match of text.matchAll(PIECE)) {
    tokens += costOf(match[0]);
    if (tokens > limit) return text.slice(0, match.index);
  }
  return text;
}
