import path from 'node:path';
import { LIMITS } from '../../../../contracts/limits';
import { invalid } from '../../../../platform/problem';
import { threads } from '../../../../platform/threads';
import { readPage, type PageText, type Reading } from './read-page';

/** A shorter page is read in less time than a thread takes to start. */
const THREAD_FROM_CHARACTERS = 30_000;

const pool = threads<{ readPage: typeof readPage }>(path.join(__dirname, 'read-page.js'));

async function inThread(page: PageText): Promise<ReturnType<typeof readPage>> {
  const deadline = AbortSignal.timeout(LIMITS.renderSeconds * 1000);
  try {
    return await pool.run('readPage', page, deadline);
  } catch (error) {
    if (deadline.aborted) return { refusal: `The page took more than ${LIMITS.renderSeconds} s to read.` };
    throw error;
  }
}

export async function readingOf(page: PageText): Promise<Reading> {
  const reading = page.markdown.length < THREAD_FROM_CHARACTERS ? readPage(page) : await inThread(page);
  if ('refusal' in reading) throw invalid('markdown', reading.refusal);
  return reading;
}
