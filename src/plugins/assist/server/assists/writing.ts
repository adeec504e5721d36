import { z } from 'zod';
import type { AssistResult } from '../../../../contracts/assist';
import { LIMITS } from '../../../../contracts/limits';
import { generate, pagePrompt, type PageTask } from '../../../models/server';
import { plainLine } from '../text/plain-line';
import type { Subject } from './subject';

function line(most: number): z.ZodType<string> {
  return z.string().transform(plainLine).pipe(z.string().min(1).max(most));
}

const Heading = z.object({ level: z.int().min(1).max(6), text: line(LIMITS.titleLength) });

/** Asks the model for `reply`'s shape, or else gives what was read from the page. */
function write<Result extends object>(
  { actor, reading, markdown }: Subject,
  task: PageTask,
  reply: z.ZodType<Result>,
  builtin: Result,
  signal?: AbortSignal,
): ReturnType<typeof generate<Result>> {
  const page = { title: reading.givenTitle, markdown };
  return generate(
    actor,
    { withModel: (model) => model.json(pagePrompt(task, page, model.budget), reply), builtin: () => builtin },
    signal,
  );
}

export function suggestTitle(subject: Subject, signal?: AbortSignal): Promise<AssistResult<'title'>> {
  const reply = z.object({ title: line(LIMITS.titleLength) });
  return write(subject, 'title', reply, { title: subject.reading.title }, signal);
}

export function suggestSummary(subject: Subject, signal?: AbortSignal): Promise<AssistResult<'summary'>> {
  const reply = z.object({ summary: line(LIMITS.descriptionLength) });
  return write(subject, 'summary', reply, { summary: subject.reading.summary }, signal);
}

export function suggestOutline(subject: Subject, signal?: AbortSignal): Promise<AssistResult<'outline'>> {
  const reply = z.object({ outline: z.array(Heading).min(1).meta({ maxItems: 24 }) });
  return write(subject, 'outline', reply, { outline: subject.reading.outline }, signal);
}
