import type { Actor } from '../../../contracts/roles';
import { signal } from '../../../platform/signal';

/** A change to anything but an item. The snapshot is the state after it, and holds no secret. */
export interface RecordedChange {
  kind: string;
  refId: string;
  operation: string;
  snapshot: object;
  note?: string | null;
}

/** Call `recordChange` inside the change's transaction; the audit trail listens. */
export const { send: recordChange, listen: onChangeRecorded } =
  signal<[actor: Actor, change: RecordedChange]>();
