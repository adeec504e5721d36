/** Does `work` for each, a few at a time. After a failure it starts no more, and throws once those under way have ended. */
export async function inLanes<T>(
  all: readonly T[],
  work: (one: T) => Promise<void>,
  lanes = 8,
): Promise<void> {
  const waiting = all.toReversed();
  const failures: unknown[] = [];
  async function lane(): Promise<void> {
    while (waiting.length > 0 && failures.length === 0)
      await work(waiting.pop() as T).catch((error: unknown) => failures.push(error));
  }
  await Promise.all(Array.from({ length: lanes }, lane));
  if (failures.length > 0) throw failures[0];
}
