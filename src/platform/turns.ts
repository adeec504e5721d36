import { setImmediate } from 'node:timers/promises';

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

type Gather<One, Result> = (key: string, one: One, task: (all: One[]) => Promise<Result>) => Promise<Result>;

/** Calls with the same key in one turn of the event loop share the first one's task, which starts after all of them. */
export function gathering<One, Result>(): Gather<One, Result> {
  const open = new Map<string, { all: Set<One>; result: Promise<Result> }>();
  return (key, one, task) => {
    let group = open.get(key);
    if (!group) {
      const all = new Set<One>();
      group = { all, result: setImmediate().then(() => (open.delete(key), task([...all]))) };
      open.set(key, group);
    }
    group.all.add(one);
    return group.result;
  };
}
