import { isEmbedded } from '../../platform/db/connection';
import { offerBackups } from '../../plugins/operations/server';
import { exitSignal } from '../exit';

/** Lets a super admin download a backup. Its code is loaded at the first. */
export function offerDownloads(): void {
  offerBackups({
    obstacle: async () => (await import('./room')).lackOfRoom(isEmbedded()),
    async *stream(signal) {
      const { streamBackup } = await import('./stream-backup');
      yield* streamBackup({ fromCopy: isEmbedded(), signal: AbortSignal.any([signal, exitSignal]) });
    },
  });
}
