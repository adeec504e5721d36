/**
 * Lets callers share runs of `task`, which never overlap. A caller gets a run that starts after its call,
 * so the result is as fresh as one of its own would be.
 */
export function shared<T>(task: () => Promise<T>): () => Promise<T> {
  let last: Promise<unknown> = Promise.resolve();
  let next: Promise<T> | undefined;
  return () => {
    if (next) return next;
    next = last.then(() => {
      next = undefined;
      return task();
    });
    last = next.catch(() => undefined);
    return next;
  };
}
