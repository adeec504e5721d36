import { useNotification } from '@strapi/strapi/admin';
import { useState } from 'react';
import { messageOf } from './client';
import { useRefresh } from './queries';

export function useNotify(): (message: string, type?: 'success' | 'danger') => void {
  const { toggleNotification } = useNotification();
  return (message, type = 'success') => {
    toggleNotification({ type, message, timeout: type === 'danger' ? 12_000 : 3000 });
  };
}

export interface Action {
  busy: boolean;
  /** Does the work, says how it went, and reads the screen's data again. */
  run: (work: () => Promise<unknown>, success?: string) => void;
}

export function useAction(): Action {
  const [busy, setBusy] = useState(false);
  const notify = useNotify();
  const refresh = useRefresh();
  async function run(work: () => Promise<unknown>, success?: string): Promise<void> {
    setBusy(true);
    try {
      await work();
      if (success) notify(success);
    } catch (error) {
      notify(messageOf(error), 'danger');
    }
    await refresh();
    setBusy(false);
  }
  return {
    busy,
    run(work, success) {
      if (!busy) void run(work, success);
    },
  };
}
