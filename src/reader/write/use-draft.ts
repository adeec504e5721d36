import { useEffect, useRef, useState } from 'preact/hooks';
import type { Item } from '../../contracts/items';
import { hasStatus, hub, session } from '../core/hub';
import { recall, remember } from '../core/storage';
import { changesOf, isDraft, sameText, textOf, type Text } from './text';

interface State {
  /** As the hub last gave it; null before the first save. */
  item: Item | null;
  text: Text;
  /** The version that the text is based on. */
  version?: number;
  /** Someone else saved first, and `item` is theirs. */
  clash?: boolean;
}

export interface Draft extends State {
  unsaved: boolean;
  type: (change: Partial<Text> | ((text: Text) => Partial<Text>)) => void;
  save: () => Promise<Item>;
  step: (name: 'submit' | 'withdraw') => Promise<void>;
  settleClash: (keep: 'mine' | 'theirs') => void;
}

function fetchWorkingCopy({ id }: Item): Promise<Item> {
  return hub.call('GET /api/items/:id/working', { params: { id } });
}

function store({ item, text, version }: State): Promise<Item> {
  const snapshot = changesOf(text, textOf(item));
  if (!item) return hub.call('POST /api/items', { body: { ...snapshot, collectionId: text.collectionId } });
  const input = { params: { id: item.id }, body: { snapshot, version } };
  return isDraft(item)
    ? hub.call('PATCH /api/items/:id/draft', input)
    : hub.call('POST /api/items/:id/draft', input);
}

/** Unsaved text is kept in the browser, so it outlives a reload, a lost connection and an ended sign-in. */
export function useDraft(
  opened: Item | null,
  firstCollectionId: string,
  onCreated: (item: Item) => void,
): Draft {
  const [memberId] = useState(session.value?.id);
  const keyOf = (item: Item | null): string => `draft.${memberId}.${item?.id ?? 'new'}`;
  const [state, setState] = useState<State>(() => ({
    item: opened,
    text: { ...textOf(opened), collectionId: opened?.collectionId ?? firstCollectionId },
    version: opened?.version,
    ...recall<Pick<State, 'text' | 'version'>>(keyOf(opened)),
  }));
  const latest = useRef(state);
  const kept = useRef(true);

  function update(change: Partial<State>): void {
    const { item, text, version } = (latest.current = { ...latest.current, ...change });
    const saved = sameText(text, textOf(item));
    kept.current = remember(keyOf(item), saved ? undefined : { text, version }) || saved;
    setState(latest.current);
  }

  useEffect(() => {
    const warn = (event: Event): void => void (kept.current || event.preventDefault());
    addEventListener('beforeunload', warn);
    return (): void => removeEventListener('beforeunload', warn);
  }, []);

  async function save(): Promise<Item> {
    const sent = latest.current;
    if (sent.item && isDraft(sent.item) && sameText(sent.text, textOf(sent.item))) return sent.item;
    const item = await store(sent).catch(async (error: unknown) => {
      if (!sent.item || !hasStatus(error, 409, 404)) throw error;
      const theirs = await fetchWorkingCopy(sent.item);
      update({ item: theirs, clash: theirs.version !== sent.version });
      throw error;
    });
    if (!sent.item) remember(keyOf(null), undefined);
    // What was typed while the request was on its way is not overwritten.
    const text = latest.current.text === sent.text ? textOf(item) : latest.current.text;
    update({ item, text, version: item.version, clash: false });
    if (!sent.item) onCreated(item);
    return item;
  }

  async function step(name: 'submit' | 'withdraw'): Promise<void> {
    const item = name === 'submit' ? await save() : latest.current.item;
    if (!item) return;
    await hub.call(`POST /api/items/:id/draft/${name}`, {
      params: { id: item.id },
      body: { version: item.version },
    });
    update({ item: await fetchWorkingCopy(item) });
  }

  return {
    ...state,
    unsaved: !sameText(state.text, textOf(state.item)),
    type(change): void {
      const { text } = latest.current;
      update({ text: { ...text, ...(typeof change === 'function' ? change(text) : change) } });
    },
    save,
    step,
    settleClash(keep): void {
      const { item, text } = latest.current;
      update({ text: keep === 'mine' ? text : textOf(item), version: item?.version, clash: false });
    },
  };
}
