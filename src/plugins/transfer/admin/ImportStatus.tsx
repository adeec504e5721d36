import type { ReactNode } from 'react';
import { Label } from '../../../panel/components/Label';
import { inWords } from '../../../panel/format';
import type { ImportSummary } from '../../../contracts/imports';

export const POLL_MS = 1000;
const TONES = { queued: 'neutral', running: 'info', done: 'success', failed: 'danger' } as const;

export function isUnderWay({ status }: ImportSummary): boolean {
  return status === 'queued' || status === 'running';
}

export function ImportStatus({ task: { status } }: { task: ImportSummary }): ReactNode {
  return <Label tone={TONES[status]}>{inWords(status)}</Label>;
}
