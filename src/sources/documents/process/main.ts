import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { LIMITS } from '../../../contracts/limits';
import { errorCode, errorMessage } from '../../../platform/operator-error';
import { DocumentError } from '../document-error';
import type { Answer, Request } from './messages';
import { tasks } from './tasks';

const watched = once(new Worker(require.resolve('./watchdog')), 'online');

async function answer({ task, input }: Request): Promise<Answer> {
  await watched;
  const outcome = await tasks[task](input as never).then(
    (result) => ({ result }),
    (error: unknown) => ({
      message: errorMessage(error),
      ...(error instanceof DocumentError ? { fault: error.fault } : { code: errorCode(error) }),
    }),
  );
  return { ...outcome, isSpent: process.memoryUsage.rss() > LIMITS.documentMemoryBytes / 2.5 };
}

process.on('message', (request: Request) => void answer(request).then((reply) => process.send?.(reply)));
process.on('disconnect', () => process.exit());
// PDF.js leaves promises behind when a file is damaged. The task's own still fails.
process.on('unhandledRejection', () => undefined);
