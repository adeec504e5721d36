import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Item } from '../../contracts/items';
import { explain, hub } from '../core/hub';
import { useIsLive } from '../core/opening';
import { recall, remember } from '../core/storage';
import { useAction } from '../core/use-action';
import { Button } from '../ui/button';

const KEY = 'answered';
const REMEMBERED = 200;

/** The hub keeps no name, so it is this browser that remembers which versions were answered for. */
export function Helpful({ item }: { item: Pick<Item, 'id' | 'version'> }): VNode {
  const version = `${item.id}:${item.version}`;
  const [isKnown, setAnswered] = useState(() => recall<string[]>(KEY)?.includes(version) ?? false);
  const answered = useIsLive() && isKnown;
  const action = useAction();
  function answer(helpful: boolean): void {
    action.run(async () => {
      await hub.call('POST /api/items/:id/feedback', { params: { id: item.id }, body: { helpful } });
      remember(KEY, [...(recall<string[]>(KEY) ?? []), version].slice(-REMEMBERED));
      setAnswered(true);
    });
  }
  return (
    <div class="helpful" role="group" aria-label="Feedback">
      <span aria-live="polite">{answered ? 'Thank you for your feedback.' : 'Was this page helpful?'}</span>
      {!answered &&
        [true, false].map((helpful) => (
          <Button key={helpful} look="outlined" busy={action.busy} onClick={() => answer(helpful)}>
            {helpful ? 'Yes' : 'No'}
          </Button>
        ))}
      {action.error !== undefined && <small role="alert">{explain(action.error)}</small>}
    </div>
  );
}
