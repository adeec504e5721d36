/** A backup holds back the log with a slot. Its name says when it was made, in case its process is killed. */
import { randomBytes } from 'node:crypto';

const ABANDONED_SECONDS = 3600;

export function newSlotName(): string {
  return `backup_${Math.floor(Date.now() / 1000)}_${randomBytes(4).toString('hex')}`;
}

export const DROP_ABANDONED_SLOTS = `
  SELECT pg_drop_replication_slot(slot_name) FROM pg_replication_slots
  WHERE substring(slot_name FROM '^backup_(\\d+)_')::bigint < extract(epoch FROM now()) - ${ABANDONED_SECONDS}`;
