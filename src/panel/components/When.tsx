import type { ReactNode } from 'react';
import { fullTime } from '../format';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const relative = new Intl.RelativeTimeFormat('en');

function describe(time: string): string {
  const ahead = Date.parse(time) - Date.now();
  const distance = Math.abs(ahead);
  if (distance < MINUTE) return 'just now';
  if (distance < HOUR) return relative.format(Math.trunc(ahead / MINUTE), 'minute');
  if (distance < DAY) return relative.format(Math.trunc(ahead / HOUR), 'hour');
  if (distance < 14 * DAY) return relative.format(Math.trunc(ahead / DAY), 'day');
  return new Date(time).toLocaleDateString('en', { dateStyle: 'medium' });
}

export function When({ time }: { time: string | null | undefined }): ReactNode {
  if (!time) return null;
  return (
    <time dateTime={time} title={fullTime(time)}>
      {describe(time)}
    </time>
  );
}
