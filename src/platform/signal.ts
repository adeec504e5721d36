export interface Signal<Arguments extends unknown[]> {
  listen: (listener: (...event: Arguments) => Promise<void> | void) => void;
  /** Awaits each listener in turn. One that throws fails the sender, and so its transaction. */
  send: (...event: Arguments) => Promise<void>;
}

export function signal<Arguments extends unknown[]>(): Signal<Arguments> {
  const listeners: ((...event: Arguments) => Promise<void> | void)[] = [];
  return {
    listen(listener): void {
      listeners.push(listener);
    },
    async send(...event): Promise<void> {
      for (const listener of listeners) await listener(...event);
    },
  };
}
