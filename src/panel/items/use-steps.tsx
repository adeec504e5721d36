import { useState, type ReactNode } from 'react';
import type { ItemSummary } from '../../contracts/items';
import { useAction } from '../api/actions';
import { messageOf } from '../api/client';
import { useRefresh } from '../api/queries';
import { FormDialog, NoteDialog } from '../components/FormDialog';
import type { MenuEntry } from '../components/RowMenu';
import { counted } from '../format';
import { STEPS, stepsOpenTo, type Step, type StepName } from './steps';

/** By id, why each page that failed did so. */
async function failuresOf(step: Step, items: ItemSummary[], text: string): Promise<Map<string, string>> {
  const failures = new Map<string, string>();
  if (step.many && items.length > 1) {
    for (const { id, status, code, detail } of (await step.many(items, text))?.results ?? []) {
      if (status >= 400) failures.set(id, detail ?? code);
    }
    return failures;
  }
  for (const item of items) {
    await step.one(item, text).catch((error: unknown) => failures.set(item.id, messageOf(error)));
  }
  return failures;
}

function outcome({ done }: Step, items: ItemSummary[]): string {
  return items.length === 1 ? `“${items[0]?.title}” was ${done}.` : `${items.length} pages were ${done}.`;
}

export interface Steps {
  /** Asks first, unless the step is for one page and needs no words. */
  start: (name: StepName, items: ItemSummary[]) => void;
  entriesFor: (item: ItemSummary, except?: StepName[]) => MenuEntry[];
  dialog: ReactNode;
}

export function useSteps(onDone?: (name: StepName, items: ItemSummary[]) => unknown): Steps {
  const [asked, setAsked] = useState<{ name: StepName; items: ItemSummary[] }>();
  const action = useAction();
  const refresh = useRefresh();

  async function take(name: StepName, items: ItemSummary[], text: string): Promise<void> {
    const failures = await failuresOf(STEPS[name], items, text);
    const failed = items.filter(({ id }) => failures.has(id));
    const taken = items.filter(({ id }) => !failures.has(id));
    if (taken.length > 0) await onDone?.(name, taken);
    if (failed.length === 0) return;
    if (items.length === 1) throw new Error([...failures.values()].join());
    void refresh();
    setAsked({ name, items: failed });
    const causes = failed.map(({ id, title }) => `${title}: ${failures.get(id)}`);
    throw new Error(
      [`${taken.length} of ${items.length} went through. These did not:`, ...causes].join('\n'),
    );
  }

  function start(name: StepName, items: ItemSummary[]): void {
    if (STEPS[name].asks || items.length > 1) setAsked({ name, items });
    else action.run(() => take(name, items, ''), outcome(STEPS[name], items));
  }

  function dialogFor(name: StepName, items: ItemSummary[]): ReactNode {
    const step = STEPS[name];
    const props = {
      title: items.length === 1 ? step.label : `${step.label}: ${counted(items.length, 'page')}`,
      action: step.label,
      success: outcome(step, items),
      danger: step.danger,
      onClose: () => setAsked(undefined),
      children: (
        <p>
          <strong>{items.length === 1 ? `${items[0]?.title}.` : 'For each page:'}</strong> {step.effect}
        </p>
      ),
    };
    if (!step.asks) return <FormDialog {...props} onSubmit={() => take(name, items, '')} />;
    return <NoteDialog {...props} kind={step.asks} onSubmit={(text) => take(name, items, text)} />;
  }

  return {
    start,
    entriesFor: (item, except = []) =>
      stepsOpenTo(item)
        .filter((name) => !except.includes(name))
        .map((name) => ({
          label: STEPS[name].label,
          danger: STEPS[name].danger,
          onSelect: () => start(name, [item]),
        })),
    dialog: asked && dialogFor(asked.name, asked.items),
  };
}
