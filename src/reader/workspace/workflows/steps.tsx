import { mdiArrowUp, mdiClose, mdiPlus } from '@mdi/js';
import type { VNode } from 'preact';
import type { WorkflowStep } from '../../../contracts/analyses';
import type { AssistKind } from '../../../contracts/assist';
import { LIMITS } from '../../../contracts/limits';
import { may } from '../../core/hub';
import { Button, IconButton } from '../../ui/button';

const ASSISTS: Record<AssistKind, string> = {
  summary: 'Summarise each page',
  tags: 'Suggest tags for each page',
  title: 'Suggest a title for each page',
  outline: 'Outline each page',
  quality: 'Check the quality of each page',
};

export const NEW_STEP: WorkflowStep = { kind: 'prompt', prompt: '', perItem: false };

export function stepName(step: WorkflowStep): string {
  return step.kind === 'assist' ? ASSISTS[step.assist] : step.prompt;
}

function actionOf(step: WorkflowStep): string {
  if (step.kind === 'assist') return step.assist;
  return step.perItem ? 'each' : 'all';
}

function withAction(step: WorkflowStep, action: string): WorkflowStep {
  if (action in ASSISTS) return { kind: 'assist', assist: action as AssistKind };
  return { kind: 'prompt', prompt: step.kind === 'prompt' ? step.prompt : '', perItem: action === 'each' };
}

export function StepsEditor({
  steps,
  onChange,
}: {
  steps: WorkflowStep[];
  onChange: (steps: WorkflowStep[]) => void;
}): VNode {
  return (
    <fieldset class="steps">
      <legend class="field-name">Steps</legend>
      <ol>
        {steps.map((step, index) => {
          const name = `step ${index + 1}`;
          const put = (next: WorkflowStep): void => onChange(steps.with(index, next));
          const others = steps.toSpliced(index, 1);
          return (
            <li key={index} class="field">
              <select
                aria-label={`Action of ${name}`}
                value={actionOf(step)}
                onChange={(event) => put(withAction(step, event.currentTarget.value))}
              >
                <option value="all">Ask all pages together</option>
                <option value="each">Ask each page</option>
                {may('AI.Assist') &&
                  Object.entries(ASSISTS).map(([kind, label]) => (
                    <option key={kind} value={kind}>
                      {label}
                    </option>
                  ))}
              </select>
              <IconButton
                icon={mdiArrowUp}
                label={`Move ${name} up`}
                disabled={index === 0}
                onClick={() => onChange(others.toSpliced(index - 1, 0, step))}
              />
              <IconButton
                icon={mdiClose}
                label={`Remove ${name}`}
                disabled={steps.length === 1}
                onClick={() => onChange(others)}
              />
              {step.kind === 'prompt' && (
                <textarea
                  aria-label={`Prompt of ${name}`}
                  placeholder="What do you want to know?"
                  required
                  rows={2}
                  maxLength={LIMITS.questionLength}
                  value={step.prompt}
                  onInput={(event) => put({ ...step, prompt: event.currentTarget.value })}
                />
              )}
            </li>
          );
        })}
      </ol>
      {steps.length < LIMITS.workflowSteps && (
        <Button icon={mdiPlus} onClick={() => onChange([...steps, NEW_STEP])}>
          Add a step
        </Button>
      )}
    </fieldset>
  );
}
