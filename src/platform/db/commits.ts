/**
 * The embedded database's thread counts the exchanges that may have committed something, of every process, before it
 * answers them. While the count stands still, the process that owns the thread need not ask what is new.
 */
let counter: Int32Array | undefined;

export function followCommits(shared: Int32Array | undefined): void {
  counter = shared;
}

/** Undefined if this process cannot tell. */
export function commitCount(): number | undefined {
  return counter && Atomics.load(counter, 0);
}
