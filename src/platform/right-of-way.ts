/** Lets one kind of work wait until no work of another kind is under way, but only for so long. */
export class RightOfWay {
  private underWay = 0;
  private readonly waiting = new Set<() => void>();

  async take<T>(task: () => Promise<T>): Promise<T> {
    this.underWay += 1;
    try {
      return await task();
    } finally {
      this.underWay -= 1;
      if (this.underWay === 0) for (const go of this.waiting) go();
    }
  }

  give(longestMs: number): Promise<void> {
    if (this.underWay === 0) return Promise.resolve();
    return new Promise((resolve) => {
      const go = (): void => {
        clearTimeout(timer);
        this.waiting.delete(go);
        resolve();
      };
      const timer = setTimeout(go, longestMs);
      this.waiting.add(go);
    });
  }
}
