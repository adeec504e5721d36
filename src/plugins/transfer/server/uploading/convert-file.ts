import { LIMITS } from '../../../../contracts/limits';
import { MarkdownLimitError } from '../../../../markdown';
import { Problem, tooLarge } from '../../../../platform/problem';
import { DocumentError } from '../../../../sources/documents';
import { singleFile } from '../../../../sources/files/open-source';
import { failureOf } from '../../../../sources/files/read-text';
import type { SourceFile } from '../../../../sources/files/source';
import type { ConvertedPage, Destination } from '../convert/conversion';
import { convertPage } from '../convert/convert-page';
import { Targets } from '../convert/targets';
import { makePlan } from '../plan/make-plan';

/** An error loses its class on the way from a thread, so a refusal is an answer. */
export interface Refusal {
  reason: string;
  isTooLarge: boolean;
}

function isTooLarge(error: unknown): boolean {
  return error instanceof DocumentError
    ? error.fault === 'too_large'
    : error instanceof Problem && error.status === 413;
}

/** Converts one file as an import of it alone would. It runs on a thread. */
export async function convertFile(task: {
  file: SourceFile;
  destination: Destination;
  scratch: string;
}): Promise<ConvertedPage | Refusal> {
  const { plan, overview } = makePlan(singleFile(task.file), []);
  const [page] = plan.pages;
  if (!page) {
    const reason = [...overview.skipped, ...overview.unused][0]?.reason ?? 'It is no page';
    return { reason, isTooLarge: reason === tooLarge('The file', LIMITS.pageBytes).message };
  }
  return convertPage(
    { page, currentHash: null, attachments: [] },
    { ...task, plan, targets: new Targets(plan) },
  ).catch((error: unknown) => {
    if (!(error instanceof DocumentError || error instanceof Problem || error instanceof MarkdownLimitError))
      throw error;
    return { reason: failureOf(error), isTooLarge: isTooLarge(error) || error instanceof MarkdownLimitError };
  });
}
