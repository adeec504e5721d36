import type { Hub } from './hub';

export default async function stopSharedHub(): Promise<void> {
  const { sharedHub } = globalThis as { sharedHub?: Hub };
  await sharedHub?.remove();
  const errors = sharedHub?.output.split('\n').filter((line) => line.includes('"level":"error"')) ?? [];
  if (errors.length > 0) console.error(`The shared hub logged errors:\n${errors.slice(0, 20).join('\n')}`);
}
