import { z } from 'zod';
import { QUALITY_RULES, type AssistResult, type QualityFinding } from '../../../../contracts/assist';
import { LIMITS } from '../../../../contracts/limits';
import { generate, pagePrompt, type LanguageModel } from '../../../models/server';
import { plainLine } from '../text/plain-line';
import { brokenLinks } from './broken-links';
import { nearDuplicates } from './near-duplicates';
import type { Subject } from './subject';

const MOST_REMARKS = 5;

const Words = z.string().transform(plainLine);
const Reply = z.object({
  findings: z.array(z.object({ line: z.int(), message: Words, suggestion: Words })).meta({ maxItems: 5 }),
});

async function wording({ reading, markdown }: Subject, model: LanguageModel): Promise<QualityFinding[]> {
  const prompt = pagePrompt('quality', { title: reading.givenTitle, markdown }, model.budget);
  const { findings } = await model.json(prompt, Reply);
  const lines = markdown.split('\n');
  return findings
    .filter(({ line, message }) => message !== '' && lines[line - 1]?.trim())
    .slice(0, MOST_REMARKS)
    .map((finding) => ({ ...finding, rule: 'wording' }));
}

/** By line. Each rule is capped by itself, so that a thousand long sentences cannot hide one secret. */
function inOrder(findings: QualityFinding[]): QualityFinding[] {
  return QUALITY_RULES.flatMap((name) =>
    findings.filter(({ rule }) => rule === name).slice(0, LIMITS.assistEntries),
  ).sort((a, b) => a.line - b.line);
}

/** The built-in checks always run. A language model adds its remarks on the wording. */
export async function checkQuality(subject: Subject, signal?: AbortSignal): Promise<AssistResult<'quality'>> {
  const { findings, readability } = subject.reading;
  const checked = [...findings, ...(await brokenLinks(subject)), ...(await nearDuplicates(subject))];
  const { remarks, ...provenance } = await generate(
    subject.actor,
    {
      withModel: async (model) => ({ remarks: await wording(subject, model) }),
      builtin: () => ({ remarks: [] }),
    },
    signal,
  );
  return { ...provenance, findings: inOrder([...checked, ...remarks]), readability };
}
